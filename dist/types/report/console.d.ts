import type { Location } from '../model/location';
import type { Prose } from '../model/prose';
export interface TextOptions {
    /** Whether the output goes to a terminal that shows colour. */
    colour?: boolean;
}
export type Palette = Record<'bold' | 'dim' | 'red' | 'green' | 'yellow' | 'blue' | 'magenta' | 'cyan', (text: string) => string>;
export declare function paletteOf({ colour }: TextOptions): Palette;
/** The whole path, which terminals and editors make a link of. */
export declare function placeText({ path, line }: Location): string;
export declare function proseText(prose: Prose, palette: Palette): string;
export declare function indent(lines: string[]): string[];

import type { Location } from '../model/location';
import type { Prose } from '../model/prose';
/** The address of a line, on the side of the change where it exists. */
export type Link = (location: Location, side: 'base' | 'head') => string | undefined;
export declare function code(value: string): string;
export declare function text(value: string): string;
export declare function strong(name: string): string;
export declare function place(location: Location, link?: Link, side?: 'base' | 'head'): string;
export declare function linked(label: string, address: string): string;
/** One line that can start a paragraph, a list item or a cell. */
export declare function sentence(prose: Prose, link?: Link, side?: 'base' | 'head'): string;
/** For a fold's summary, where Markdown has no effect. */
export declare function html(name: string): string;
export declare function fence(language: string, lines: string[]): string;
export declare function tableRow(cells: string[]): string;
export declare function tableHead(titles: string[]): string;

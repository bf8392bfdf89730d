import type { Location } from './location';
/**
 * A sentence in parts, so that each format can escape what came from the user. A string is our own plain wording;
 * `code` is a name or a value, `text` is the user's prose, and a location is a place to link to.
 */
export type Prose = (string | {
    code: string;
} | {
    text: string;
} | Location)[];
export declare function plainText(prose: Prose): string;
/** "a", "a and b", "a, b and c". */
export declare function listed(items: Prose[]): Prose;
/** The first few of many, and how many more there are. */
export declare function someOf(items: Prose[], most?: number): Prose;
/** A gap's reason and remedy set names in backticks. */
export declare function quoted(words: string): Prose;

/** A place in a repository. The path is relative to its root, with forward slashes; lines count from 1. */
export interface Location {
    path: string;
    line: number;
}
/** A stretch of source. Offsets count UTF-16 units of the decoded text, whose line ends are all `\n`. */
export interface Span extends Location {
    endLine: number;
    start: number;
    end: number;
}
/** A span without its offsets, which a stored model has no use for. */
export declare function lineOf({ path, line }: Location): Location;
/** Through a buffer, because `encodeURIComponent` throws on half a surrogate pair. */
export declare function pathAsUri(path: string): string;

import type { Location } from './location';
/** A value that the source does not fix. */
export interface SymbolUse {
    /** The same on both sides for the same value: `--topic`, `env TOPIC`, `UUID.randomUUID()`. */
    name: string;
    /**
     * - `input`: an argument, an environment variable or a setting, which both sides get alike.
     * - `unfollowed`: the result of code that is neither in the repository nor modelled.
     * - `unstable`: random or clock-based, so it equals nothing, not even itself in the next run.
     */
    kind: 'input' | 'unfollowed' | 'unstable';
    /** Its value in this run, from a default or from the scenario. */
    value?: string;
    location?: Location;
}
/** A string that may be built from symbols. */
export interface SymbolicText {
    /** Symbols that have a value are filled in; the others read `${name}`. */
    value: string;
    /** Every symbol reads `${name}`. Equal to `value` for a constant. */
    template: string;
    symbols: SymbolUse[];
}
export declare function constantText(value: string): SymbolicText;
export declare function joinTexts(...parts: (string | SymbolicText)[]): SymbolicText;
/** Whether `value` is the very string that the job computes. */
export declare function isExact(text: SymbolicText): boolean;
export declare function isUnstable(text: SymbolicText): boolean;
export declare function capitalized(name: string): string;

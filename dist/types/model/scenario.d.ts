import type { Location } from './location';
/** The input that stands for Flink's `parallelism.default`. */
export declare const DEFAULT_PARALLELISM = "default parallelism";
/** Flink's `Transformation.UPPER_BOUND_MAX_PARALLELISM`. */
export declare const MAX_PARALLELISM = 32768;
/** Values for inputs, by symbol name. An input that is left out takes its default. */
export type Scenario = Readonly<Record<string, Assigned>>;
/** `null` is "not given"; `{ given: true }` is "given, with a value that the program never compares it to". */
export type Assigned = string | number | boolean | null | {
    given: true;
};
/** Another value for an input, which would send the program down another branch. */
export interface Choice {
    input: string;
    value: Assigned;
    /** The branch that depends on it. */
    location: Location;
    /** Names that way of the branch by the calls that lead to it, whichever input decides it. */
    site: string;
    /** The run had no default to go by, so this value is as likely as the one that it took. */
    guessed: boolean;
}
/** What the user says about how a job is started: options, or the job's entry in the configuration. */
export interface Launch {
    /** Absent where they are not known. Options that a given list leaves out take their defaults. */
    args?: string[];
    env: Record<string, string>;
    defaultParallelism?: number;
}
/** Undefined for a word that is no parallelism that Flink allows. */
export declare function parallelismFrom(word: string): number | undefined;
/** Undefined for a word that is not `NAME=VALUE`. */
export declare function variableFrom(word: string): [name: string, value: string] | undefined;

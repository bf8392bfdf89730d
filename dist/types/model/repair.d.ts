import type { Location } from './location';
import type { Prose } from './prose';
/** Something that the patch does not do, and what to do instead. */
export interface Leftover {
    prose: Prose;
    location?: Location;
}
export interface JobRepair {
    main: string;
    file: string;
    /** Whether the patch has edits for this job. */
    patched: boolean;
    leftovers: Leftover[];
    /** The words of each command to run beside the patch, unquoted. */
    commands: string[][];
}
/** The result of `fix`. */
export interface Repair {
    schemaVersion: 1;
    /** A unified diff, in the bytes of the files that it changes. Empty where there is nothing to edit. */
    patch: Uint8Array;
    /** The paths that the edits change. */
    files: string[];
    written: boolean;
    /** The jobs that have something to repair. */
    jobs: JobRepair[];
    notes: Prose[];
}

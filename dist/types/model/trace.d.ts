import type { Location } from './location';
import type { Prose } from './prose';
/** An operator that has the ID or the prefix that was asked about. */
export interface TraceMatch {
    /** The version or savepoint that it was found in. */
    side: string;
    main: string;
    file: string;
    deployment?: string;
    operator: {
        name: string;
        id: string | null;
        uid: string | null;
        states: string[];
        location?: Location;
    };
    /**
     * What of the text led here.
     * - `id`, `uid-hash`: its own ID, or the one that it restores from.
     * - `prefix`: its transactional-id prefix.
     * - `task`: the name of the task that it writes to Kafka in.
     * - `shared-prefix`: nothing, but the text tells of fencing and another sink has the same prefix.
     */
    by: 'id' | 'uid-hash' | 'prefix' | 'task' | 'shared-prefix';
    /** That ID or prefix. */
    value: string;
    /** The inputs under which it has that value, where the defaults do not give it. */
    condition?: Prose;
    /** Set where it had the value only in an earlier commit. */
    movedBy?: Move;
}
/** The change that took an ID or a prefix away. */
export interface Move {
    /** Absent where the change is not committed yet. */
    commit?: {
        id: string;
        date: string;
        subject: string;
    };
    /** The operator after that change. Absent where it was removed. */
    successor?: {
        name: string;
        id: string | null;
    };
}
/** The result of `trace`. */
export interface TraceReport {
    schemaVersion: 1;
    matches: TraceMatch[];
    /** Absent where the history was not searched. */
    history?: {
        commits: number;
        complete: boolean;
    };
}

import type { Location } from './location';
import type { Prose } from './prose';
export type Severity = 'error' | 'warning' | 'note';
export type Verdict = 'safe' | 'breaks' | 'unknown';
export type FailOn = 'error' | 'warning' | 'unknown' | 'never';
/** Whole lines of a file at the head, and what to put in their place. */
export interface LineEdit {
    path: string;
    line: number;
    before: string[];
    after: string[];
}
export interface Fix {
    /** What to do, as one or two sentences. */
    advice: Prose;
    edits?: LineEdit[];
    /** The words of a command to run, unquoted. */
    command?: string[];
}
/** A row of a report's table: an operator whose state is at stake. */
export interface AffectedOperator {
    name: string;
    location?: Location;
    states: string[];
    baseId: string | null;
    /** Absent where the operator is gone. */
    headId?: string | null;
}
export interface Finding {
    rule: string;
    severity: Severity;
    /** `prose` as plain text. */
    message: string;
    prose: Prose;
    /** In an error: the base's IDs whose state is harmed, and no others. */
    operatorIds: string[];
    location: Location;
    /** `base` where the place exists only before the change, as for a deleted job. */
    side?: 'base';
    /** What the team would see at deploy time. */
    outcome?: 'fails-to-start' | 'loses-state' | 'misreads-state' | 'wrong-state' | 'fenced';
    /** The edit behind it. Findings with equal causes are told as one story. */
    cause?: Prose;
    /** What happens if it is deployed anyway, such as with `--allowNonRestoredState`. */
    consequence?: Prose;
    operators?: AffectedOperator[];
    fix?: Fix;
    /** Something that changed, shown old and new: a prefix, a type, a SQL statement. */
    change?: {
        before: string;
        after: string;
    };
    /** The inputs under which it happens, where it does not under the defaults: a clause that can follow "when". */
    condition?: Prose;
    /** It stands for something that could not be told, and makes its job's verdict `unknown`. */
    unknown?: true;
    /** The YAML of an `accept` entry that would accept it. */
    acceptEntry?: string;
    /** Set where an `accept` entry covers it; the severity is then `note`. */
    accepted?: {
        reason: string;
        state: 'dropped' | 'remapped';
    };
}

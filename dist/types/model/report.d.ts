import type { Finding, Verdict } from './finding';
import type { Job } from './job';
import type { Prose } from './prose';
export interface JobReport {
    main: string;
    file: string;
    execution: number;
    /** The name of the manifest that deploys it. */
    deployment?: string;
    /** `breaks` exactly when a finding is an error. */
    verdict: Verdict;
    /** Worst first. */
    findings: Finding[];
    /** Both sides' models, for diagrams and task counts. The JSON format leaves them out. */
    base?: Job;
    head?: Job;
}
/** The result of `check` or `audit`. */
export interface Report {
    schemaVersion: 1;
    command: 'check' | 'audit';
    verdict: Verdict;
    /** The jobs that were evaluated. */
    jobs: JobReport[];
    /** All jobs of the repository, untouched ones too. Absent where the change let the check skip looking for them. */
    jobCount?: number;
    /** About the run as a whole: no job was found, or this change accepts a finding or switches a rule off. */
    notes: Prose[];
    /** What the verdict does not cover, because a side is a savepoint or a recording. Unlike a note, it is no news. */
    blindSpots?: Prose[];
}
export declare const REPORT_FORMATS: readonly ["text", "json", "markdown", "sarif"];
export type ReportFormat = (typeof REPORT_FORMATS)[number];

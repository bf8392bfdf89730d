import type { Deployment, Job } from '../model/job';
import type { Choice, Launch, Scenario } from '../model/scenario';
import type { FileTree } from '../repo/tree';
/** One version of the jobs: a commit, a folder, a stored model or a savepoint. */
export interface Side {
    readonly label: string;
    /** Absent for a stored model or a savepoint. */
    readonly tree?: FileTree;
    /** Everything that may start a job. Finding them evaluates nothing, so some turn out to execute no job. */
    programs(): Program[];
}
/** A main class, script or compiled plan; one that several manifests deploy is one program for each. */
export interface Program {
    readonly main: string;
    readonly file: string;
    readonly deployment?: Deployment;
    /** Equal where the build gives two versions of it the same. Undefined where that is not known. */
    buildDigest?(): string | undefined;
    /** `required` is that of a run under a like scenario, which spares finding it again. */
    run(launch: Launch, scenario: Scenario, required?: Scenario): Run;
}
export interface Run {
    /**
     * One for each call of `execute`. Empty where the program is no Flink job, or stops early under this scenario.
     * A Flink program that could not be followed gives a job with a `failure`.
     */
    jobs: Job[];
    /** Where the program threw after it had begun a job: that job, as one that could not be followed. */
    stopped?: Job;
    /**
     * Other values for inputs that the run branched on or took a parallelism from, whether or not the graph depends on
     * them. The default parallelism is not among them: see `inputs`.
     */
    choices: Choice[];
    /** The inputs beyond the scenario's without which the program stopped earlier. */
    required?: Scenario;
    /** The name of each input that was read, with `DEFAULT_PARALLELISM` if it mattered and nothing configures it. */
    inputs: string[];
    /** Each file that the run read, build files, resources and its manifest included. */
    files: string[];
}

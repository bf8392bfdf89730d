import type { JobPair, ReadFile, Upgrade } from '../compare/upgrade'
import type { Finding, Severity } from '../model/finding'
import type { Job, RestoreMode } from '../model/job'
import type { RuleDescription } from '../model/rule'

/** A finding as a check states it. Left out, `severity` is the rule's and `operatorIds` is empty. */
export interface Observation extends Omit<Finding, 'rule' | 'severity' | 'message' | 'operatorIds'> {
  severity?: Severity
  operatorIds?: string[]
}

/** Something wrong with one version. An audit lists all; a check only those whose `key` the base does not have. */
export interface Fault extends Observation {
  /** The same on both sides for the same fault, so free of lines and of IDs that may move. */
  key: string
}

/** A fault that lies between jobs. */
export interface SharedFault extends Fault {
  /** The job that it is reported for. */
  job: Job
  /** The other jobs that have a part in it. */
  others: Job[]
}

export interface JobContext {
  read: ReadFile
  /** Whether the job is started from earlier state at all. A batch job, a lookup or a stateless deployment is not. */
  restores: boolean
  restoreMode: RestoreMode
  /** Set where the job is the head of a change, and has a base. */
  upgrade?: Upgrade
}

/** A rule has one or more of these checks. They are pure, and only `checkPair` gets a job that has a `failure`. */
export interface Rule extends RuleDescription {
  /** What restoring the base's state in the head would do. Not asked of a job that restores nothing. */
  checkUpgrade?: (upgrade: Upgrade) => Observation[]
  /** What a change does whether or not there is a restore, or even a job on both sides. */
  checkPair?: (pair: JobPair, context: JobContext) => Observation[]
  /** What is wrong with one job, whatever it is restored from. */
  checkJob?: (job: Job, context: JobContext) => Fault[]
  /** What is wrong between the jobs of one version. `restoredFrom` gives the job whose state one starts with. */
  checkRepository?: (jobs: Job[], restoredFrom: (job: Job) => Job | undefined) => SharedFault[]
  /** Hazards that harm nothing today. Only an audit lists them. */
  checkStanding?: (job: Job, context: JobContext) => Observation[]
}

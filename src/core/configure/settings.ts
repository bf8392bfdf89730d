import type { Configuration, JobSettings } from '../../config/configuration'
import type { Launch } from '../../model/scenario'
import { Evaluation } from '../variants/evaluation'
import type { CheckOptions, CommonOptions } from '../options'
import { isNamed } from '../selection'
import type { Program } from '../side'

/** What the user asks of one run: the command's options, over the configuration file. */
export interface Settings {
  options: CommonOptions & Pick<CheckOptions, 'restoreMode'>
  configuration: Configuration
}

export function settingsFor(
  program: Pick<Program, 'main' | 'file'>,
  { options, configuration }: Settings,
): JobSettings & Launch {
  const own = Object.entries(configuration.jobs)
    .filter(([name]) => isNamed(program, name))
    // The fuller name is the more specific.
    .sort(([a], [b]) => a.length - b.length)
  const layers: JobSettings[] = [configuration.defaults, ...own.map(([, settings]) => settings), options]
  const last = <Key extends keyof JobSettings>(key: Key): JobSettings[Key] =>
    layers.findLast((layer) => layer[key] !== undefined)?.[key]
  return {
    args: last('args'),
    env: Object.fromEntries(layers.flatMap((layer) => Object.entries(layer.env ?? {}))),
    defaultParallelism: last('defaultParallelism'),
    restoreMode: last('restoreMode'),
  }
}

/** `launchedAs` is the program whose settings apply: the head's, for both sides of a job that was renamed. */
export function evaluationOf(program: Program, settings: Settings, launchedAs = program): Evaluation {
  const { args, env, defaultParallelism } = settingsFor(launchedAs, settings)
  return new Evaluation(program, { args, env, defaultParallelism })
}

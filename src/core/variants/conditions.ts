import { listed, type Prose } from '../../model/prose'
import type { Assigned, Choice } from '../../model/scenario'

/** A clause that can follow "when": `--debug` is `true` and `env MODE` is not given. */
export function describeChoices(choices: readonly Choice[]): Prose {
  return listed(choices.map(({ input, value }) => [{ code: input }, ...describeValue(value)]))
}

function describeValue(value: Assigned): Prose {
  if (value === null) return [' is not given']
  return typeof value === 'object' ? [' is given'] : [' is ', { code: value === '' ? '""' : String(value) }]
}

/** A sentence on the option that fixes an input's value. */
export function remedyFor({ input }: Choice): string {
  if (input.startsWith('env ')) return `Give its value with \`--env=${input.slice('env '.length)}=VALUE\`.`
  if (/^(-|arg)/.test(input)) return "Give the job's arguments with `--arg`, or as `args` in the configuration."
  return "Give the job's inputs with `--arg` and `--env`, or take the model of the built job with `record`."
}

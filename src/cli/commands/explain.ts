import type { CliCommand } from '../command'
import { EXIT } from '../../model/exit-codes'
import { formatOption } from '../options'
import { print } from '../output'

const FORMATS = ['text', 'json', 'markdown'] as const

export const explainCommand: CliCommand = {
  name: 'explain',
  declare: (command) =>
    command
      .description("print a rule's page")
      .argument('[rule]', 'its id (default: list all rules)')
      .addOption(formatOption(...FORMATS)),
  async run(command) {
    const { ruleDescriptions, explain } = await import('../../core/explain')
    const { renderRulePage, renderRuleText } = await import('../../report/rule-page')
    const { jsonText } = await import('../../report/json')
    const { format } = command.opts<{ format: (typeof FORMATS)[number] }>()
    const [id] = command.args
    if (id === undefined) print((format === 'json' ? jsonText : ruleList)(ruleDescriptions()))
    else print({ text: renderRuleText, json: jsonText, markdown: renderRulePage }[format](explain(id)))
    return EXIT.passed
  },
}

function ruleList(rules: readonly { id: string; title: string }[]): string {
  const width = Math.max(...rules.map(({ id }) => id.length))
  return rules.map(({ id, title }) => `${id.padEnd(width)}  ${title}`).join('\n')
}

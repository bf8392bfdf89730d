import { runProject } from '../support/checks'

const IMPORTS = [
  'import os, sys',
  'from pyflink.common import *',
  'from pyflink.datastream import *',
  'from pyflink.datastream.connectors.kafka import *',
  'from pyflink.datastream.state import *',
  'from pyflink.datastream.window import *',
].join('; ')

export const TOTAL = `class Total(KeyedProcessFunction):
    def open(self, context):
        self.total = context.get_state(ValueStateDescriptor('total', Types.LONG()))
    def process_element(self, value, ctx):
        yield value
`

/** A project whose job.py has `env` and `numbers`, then `body` from line 4. `Total` keeps one value for each key. */
export function pythonProject(body, { flink = '1.20.3', total = TOTAL, files = {} } = {}) {
  const job = `${IMPORTS}; from total import Total
env = StreamExecutionEnvironment.get_execution_environment()
numbers = env.from_collection([1, 2], Types.LONG()); key = lambda n: n % 2
${body.replace(/^\n/, '')}
env.execute()
`
  return { 'requirements.txt': `apache-flink==${flink}\n`, 'job.py': job, 'total.py': `${IMPORTS}\n${total}`, ...files }
}

export async function pythonJob(body, { args, env = {}, scenario, ...options } = {}) {
  return (await runProject(pythonProject(body, options), { main: 'job.py', args, env, scenario })).jobs[0]
}

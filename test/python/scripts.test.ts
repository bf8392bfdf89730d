import { python } from '../../src/languages/python'
import { auditFiles, programsOf } from '../support/checks'
import { pythonJob, pythonProject } from './projects'

const BUILD = `from pyflink.datastream import StreamExecutionEnvironment
def run():
    env = StreamExecutionEnvironment.get_execution_environment()
    env.from_collection([1]).print()
    env.execute()
`
const uidOf = async (code, options?) =>
  (await pythonJob(`${code}\nnumbers.uid(f"{value}").print()`, options)).operators[0]

afterEach(() => jest.restoreAllMocks())

test('a job is a script that reaches PyFlink, and no other file is parsed', async () => {
  const lower = jest.spyOn(python, 'lower')
  const programs = await programsOf({
    'src/app/flow.py': BUILD,
    'src/app/cli.py': 'from .flow import run\ndef main(): run()\n',
    'start.py': 'from app import cli\nif __name__ == "__main__":\n    cli.main()\n',
    'tools/release.py': '# Not for pyflink.\nprint("import pyflink", ]\n',
    'tests/test_flow.py': 'from app.flow import run\nrun()\n',
  })
  expect(programs.map(({ main }) => main)).toEqual(['start.py'])
  expect(programs[0].run({ env: {} }, {}).jobs).toHaveLength(1)
  expect(lower.mock.calls.map(([path]) => path)).toEqual(['start.py', 'src/app/cli.py', 'src/app/flow.py'])
})

test('a script may be named like a module that others import', async () => {
  const programs = await programsOf({
    'window.py': `${BUILD}run()\n`,
    'a/job.py': pythonProject('import pyflink.datastream.state')['job.py'],
    'b/job.py': BUILD,
    'b/start.py': 'import job\njob.run()\n',
  })
  expect(programs.map(({ main }) => main)).toEqual(['a/job.py', 'b/start.py', 'window.py'])
})

test('a loop ends even in the variant where its condition is true', async () => {
  const body = 'import ours\nwhile ours.has_next():\n    numbers.print()'
  const job = await pythonJob(body, { scenario: { 'ours.has_next()': true } })
  expect(job.failure).toBeUndefined()
  expect(job.gaps[0].reason).toMatch(/^operators are added depending on `ours.has_next/)
})

test('the commands that a script leaves to a library are run', async () => {
  const cli = 'import typer\nfrom flow import run\napp = typer.Typer()\n@app.command()\ndef start(): run()\napp()\n'
  expect((await auditFiles({ 'cli.py': cli, 'flow.py': BUILD })).jobs).toMatchObject([{ main: 'cli.py' }])
})

test('a script that uses PyFlink and starts nothing is no job', async () => {
  expect((await auditFiles({ 'rows.py': 'from pyflink.common import Row\nprint(Row(1))\n' })).jobs).toEqual([])
})

test('a module that does not parse makes its job unknown', async () => {
  const { failure } = await pythonJob('numbers.print()', { total: 'class Total(:\n' })
  expect(failure).toEqual({ reason: '`total.py` does not parse', location: { path: 'total.py', line: 2 } })
})

test('a file with a byte-order mark, CRLF and tabs gives the same job', async () => {
  const files = pythonProject('if True:\n    numbers.uid("""a\nb""").print()')
  const saved = { ...files, 'job.py': `\uFEFF${files['job.py'].replace('    ', '\t').replaceAll('\n', '\r\n')}` }
  const uids = async (project) => (await auditFiles(project)).jobs[0].head.operators.map(({ id }) => id)
  expect(await uids(saved)).toEqual(await uids(files))
})

test('a manifest gives its script the arguments that are not PythonDriver’s', async () => {
  const manifest = `kind: FlinkDeployment
metadata: { name: shop }
spec:
  job:
    entryClass: org.apache.flink.client.python.PythonDriver
    args: ["-pyclientexec", "/usr/bin/python3", "-py", "/opt/flink/usrlib/job.py", "east"]
`
  const [program] = await programsOf(
    pythonProject('numbers.uid(sys.argv[1]).print()', { files: { 'shop.yaml': manifest } }),
  )
  expect(program.run({ env: {} }, {}).jobs[0]).toMatchObject({
    deployment: { name: 'shop' },
    operators: [{ uid: 'east' }, {}],
  })
})

describe('values from outside', () => {
  const parser =
    'import argparse\np = argparse.ArgumentParser()\np.add_argument("--topic", required=True)\nvalue = p.parse_args().topic'
  const click =
    'import click\n@click.command()\n@click.option("--job-name", default="shop")\ndef main(job_name):\n    global value\n    value = job_name\nmain()'
  const pydantic =
    'from pydantic_settings import BaseSettings\nclass Settings(BaseSettings):\n    region: str = "east"\nvalue = Settings().region'
  test.each([
    ['a variable', 'value = os.environ["TOPIC"]', {}, '${env TOPIC}'],
    ['a variable that is given', 'value = os.environ["TOPIC"]', { env: { TOPIC: 'a' } }, 'a'],
    ['an option', parser, {}, '${--topic}'],
    ['an option that is given', parser, { args: ['--topic=b'] }, 'b'],
    ["click's default", click, {}, 'shop'],
    ["click's option", click, { args: ['--job-name', 'c'] }, 'c'],
    ["pydantic's default", pydantic, {}, 'east'],
    ["pydantic's variable", pydantic, { env: { REGION: 'west' } }, 'west'],
    [
      'a file that is not in the repository',
      'import json\nvalue = json.load(open("/etc/a.json"))["name"]',
      {},
      '${the file /etc/a.json["name"]}',
    ],
    [
      'a file of the repository in an image',
      'import json\nvalue = json.load(open("/etc/a.json"))["name"]',
      { files: { 'a.json': '{"name": "d"}' } },
      'd',
    ],
  ])('%s', async (_, code, options, uid) => {
    expect((await uidOf(code, options)).uid).toBe(uid)
  })

  test.each(['uuid.uuid4().hex[:8]', 'int(time.time())', 'datetime.now().strftime("%H")', 'hash("a")'])(
    '%s is never the same twice',
    async (code) => {
      const { uidText } = await uidOf(`import time, uuid\nfrom datetime import datetime\nvalue = ${code}`)
      expect(uidText.symbols).toMatchObject([{ kind: 'unstable' }])
    },
  )
})

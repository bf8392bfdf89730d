import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { temporaryFolder } from '../support/folders'
import { idiomClasses } from '../support/java-idioms'
import { jdkTool } from './support/jvm'

test('Java returns from each idiom what its comment says', () => {
  const jdk = parseInt(execFileSync(jdkTool('javac'), ['--version'], { encoding: 'utf8' }).split(' ')[1])
  const classes = idiomClasses.filter(({ name }) => Number(/\d+$/.exec(name) ?? 0) <= jdk)
  const calls = classes.flatMap(({ name, idioms }) => idioms.map(({ method }) => `idioms.${name}.${method}()`))
  const files = {
    ...Object.fromEntries(classes.map(({ name, text }) => [`${name}.java`, text])),
    'Main.java': `public class Main { public static void main(String[] args) throws Exception {
      java.io.PrintStream out = new java.io.PrintStream(System.out, true, "UTF-8");
      ${calls.map((call) => `out.print(${call} + "\\n");`).join('\n')} } }`,
  }
  const folder = temporaryFolder(files)
  execFileSync(jdkTool('javac'), [
    '-encoding',
    'UTF-8',
    '-d',
    folder,
    ...Object.keys(files).map((file) => join(folder, file)),
  ])

  const printed = execFileSync(jdkTool('java'), ['-cp', folder, 'Main'], { encoding: 'utf8' })

  expect(printed.trimEnd().split('\n')).toEqual(classes.flatMap(({ idioms }) => idioms.map(({ result }) => result)))
})

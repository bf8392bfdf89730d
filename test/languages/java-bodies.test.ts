// A class with many methods is parsed without their bodies, and each body when a job reaches it.
import { javaFile, javaJob } from '../support/java-job'

const OTHERS = Array.from({ length: 8 }, (_, index) => `static String other${index}() { return "}"; /* { */ }`).join(
  ' ',
)

/** `members` start on line 3. */
function jobWith(members, statement = 'env.fromSequence(0, 1).uid(Parts.uid()).print();') {
  return javaJob(statement, {
    files: { 'src/main/java/job/Parts.java': javaFile(`class Parts { ${OTHERS}\n${members} }`) },
  })
}

test.each([
  ['a method', `static String uid() throws java.io.IOException, Exception { char c = '{'; return "in"; }`],
  ['a comment before the brace', 'static String uid() /* ) { */ { if (true) { return "in"; } return "out"; }'],
  [
    'a constructor',
    'String s; Parts() { this("in"); } Parts(String t) { s = t; } static String uid() { return new Parts().s; }',
  ],
  ['a record', 'record R(String s) { String get() { return s; } } static String uid() { return new R("in").get(); }'],
  ['a switch', 'static String S = switch (2) { case 2 -> "in"; default -> "out"; }; static String uid() { return S; }'],
  [
    'an anonymous class',
    'static Supplier<String> S = new Supplier<>() { public String get() { return "in"; } }; static String uid() { return S.get(); }',
  ],
  [
    'an enum constant',
    'enum E { A() { String s() { return "in"; } }; abstract String s(); } static String uid() { return E.A.s(); }',
  ],
])('the body of %s is read', async (_, members) => {
  expect((await jobWith(members)).operators[0].uid).toBe('in')
})

test('an operator in a body has its line', async () => {
  const members = 'static void add(StreamExecutionEnvironment env) {\n\n env.fromSequence(0, 1).print();\n}'
  const { operators } = await jobWith(members, 'Parts.add(env);')
  expect(operators[0].source.location).toMatchObject({ path: 'src/main/java/job/Parts.java', line: 5 })
})

describe('a syntax error', () => {
  const failure = (line) => ({ reason: '`Parts.java` does not parse', location: { line } })

  test('in a body makes the job unknown only if it runs that body', async () => {
    const broken = 'static String broken() {\n return "a" +* 1;\n}'
    expect((await jobWith(`${broken} static String uid() { return broken(); }`)).failure).toMatchObject(failure(4))
    expect((await jobWith(`${broken} static String uid() { return "in"; }`)).operators[0].uid).toBe('in')
  })

  test('outside the bodies makes the job unknown', async () => {
    expect((await jobWith('static String uid() { return "in"; }\n int +;')).failure).toMatchObject(failure(4))
  })
})

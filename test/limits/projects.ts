// Projects that go past a limit, or come near one.
import { javaClass, javaMain, POM } from '../support/java-files'

export const repeat = (count, text) => Array.from({ length: count }, (_, index) => text(index)).join('')
export const nested = (depth) => `${'('.repeat(depth)}1${')'.repeat(depth)}`

export const java = (statements, members = '', files = {}) => ({
  ...POM,
  ...javaMain('Shop', `${statements}\n    lines.print();`, members),
  ...files,
})

export const kotlin = (statements) => ({
  ...POM,
  'src/main/kotlin/Shop.kt': `import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment
fun main() {
  val env = StreamExecutionEnvironment.getExecutionEnvironment()
  ${statements}
  env.socketTextStream("localhost", 9000).print()
  env.execute()
}`,
})

export const scala = (statements) => ({
  ...POM,
  'src/main/scala/Shop.scala': `import org.apache.flink.streaming.api.scala._
object Shop {
  def main(args: Array[String]): Unit = {
    val env = StreamExecutionEnvironment.getExecutionEnvironment
    ${statements}
    env.socketTextStream("localhost", 9000).print()
    env.execute()
  }
}`,
})

export const python = (statements, files = {}) => ({
  'shop.py': `from pyflink.datastream import StreamExecutionEnvironment
env = StreamExecutionEnvironment.get_execution_environment()
${statements}
env.from_collection([1]).print()
env.execute()
`,
  ...files,
})

/** A job that takes its uid from a generated class with these members. */
export const usingGenerated = (members) =>
  java(
    'lines.map(line -> line).uid(Generated.Message0.NAME);',
    '',
    javaClass('Generated', `public static final class Message0 { static final String NAME = "first"; }\n${members}`),
  )

/** As protoc writes them. */
export const messages = (megabytes) =>
  repeat(
    megabytes * 1750,
    (index) => `  /**
   * Protobuf type {@code com.example.Message${index + 1}}
   */
  public static final class Message${index + 1} extends com.google.protobuf.GeneratedMessageV3 {
    public static final int AMOUNT_FIELD_NUMBER = 1;
    private long amount_ = 0L;
    /**
     * <code>int64 amount = 1;</code>
     * @return The amount.
     */
    @java.lang.Override
    public void writeTo(com.google.protobuf.CodedOutputStream output) throws java.io.IOException {
      if (amount_ != 0L) {
        output.writeInt64(AMOUNT_FIELD_NUMBER, amount_);
      }
      getUnknownFields().writeTo(output);
    }
  }
`,
  )

export const YAML_ALIASES = `a0: &a0 [x, x]\n${repeat(40, (index) => `a${index + 1}: &a${index + 1} [*a${index}, *a${index}]\n`)}`
export const YAML_VALUES = `exclude: [${'a,'.repeat(500_000)}]`

const entities = repeat(30, (index) => `<!ENTITY a${index + 1} "&a${index};&a${index};">`)
export const XML_ENTITIES = {
  'pom.xml': `<!DOCTYPE project [<!ENTITY a0 "x">${entities}]>${POM['pom.xml'].replace('>1<', '>&a30;<')}`,
}

const parent = (artifact, path) =>
  `<parent><groupId>com.example</groupId><artifactId>${artifact}</artifactId><relativePath>${path}</relativePath></parent>`
export const CYCLIC_POMS = {
  'pom.xml': POM['pom.xml'].replace('<project>', `<project>${parent('parent', 'parent')}`),
  'parent/pom.xml': `<project>${parent('job', '..')}<artifactId>parent</artifactId></project>`,
}

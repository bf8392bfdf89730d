import { runProject } from './checks'
import { pom } from './pom'

const IMPORTS = `
import java.time.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.function.*;
import java.util.stream.*;
import org.apache.flink.api.common.eventtime.*;
import org.apache.flink.api.common.functions.*;
import org.apache.flink.api.common.serialization.*;
import org.apache.flink.api.common.state.*;
import org.apache.flink.api.common.typeinfo.*;
import org.apache.flink.api.java.tuple.*;
import org.apache.flink.api.java.utils.ParameterTool;
import org.apache.flink.configuration.*;
import org.apache.flink.streaming.api.datastream.*;
import org.apache.flink.streaming.api.environment.*;
import org.apache.flink.streaming.api.functions.*;
import org.apache.flink.streaming.api.windowing.assigners.*;
import org.apache.flink.util.*;`.replaceAll('\n', ' ')

/** A file of the package `job`, with the usual imports on its first line. */
export function javaFile(code, imports = '') {
  return `package job; ${IMPORTS} ${imports}\n${code}`
}

/** A project whose `main` has `env` and runs `body`, which starts on line 4 of Job.java. */
export function javaProject(body, { members = '', imports = '', files = {}, flink, dependencies } = {}) {
  const main = `public class Job { public static void main(String[] args) throws Exception {
StreamExecutionEnvironment env = StreamExecutionEnvironment.getExecutionEnvironment();
${body}
env.execute(); }
${members} }`
  return { 'pom.xml': pom(flink, dependencies), 'src/main/java/job/Job.java': javaFile(main, imports), ...files }
}

export async function javaJob(body, options = {}) {
  const { args, env = {}, scenario, defaultParallelism } = options
  return (await runProject(javaProject(body, options), { main: 'job.Job', args, env, scenario, defaultParallelism }))
    .jobs[0]
}

/** The `.sql` paths among a job's arguments, also in `--file=a.sql` and `a.sql,b.sql`. */
export function scriptsIn(args: readonly string[] = []): string[] {
  return args.flatMap((arg) => arg.split(/[=,\s]/)).filter((word) => word.endsWith('.sql'))
}

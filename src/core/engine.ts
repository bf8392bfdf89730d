// V8 refuses the precompiled code of Node's own modules once a flag has changed, so these are loaded first.
import 'node:child_process'
import 'node:crypto'
import { setFlagsFromString } from 'node:v8'

/** V8's defaults suit a server. A run of ours is over in seconds, and may have one core to itself. */
const FLAGS = [
  // Optimizing a grammar's lexer takes longer than a small check, so only a run that parses much does it.
  '--wasm-tiering-budget=2000000000',
  // With less to inline, the optimizer gets round to all of the evaluator early in an audit.
  '--max-inlined-bytecode-size=200',
  '--max-inlined-bytecode-size-cumulative=300',
  // Most patterns are used a few times, which does not repay compiling them to machine code.
  '--regexp-tier-up-ticks=50',
]

/** For a process of our own, not for the library. */
export function tuneEngine(): void {
  setFlagsFromString(FLAGS.join(' '))
}

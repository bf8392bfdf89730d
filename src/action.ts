import { tuneEngine } from './core/engine'
import { run } from './github/run'

tuneEngine()
// The log is a copy: the outputs, the summary and the comment are still worth writing if its reader has gone.
process.stdout.on('error', () => undefined)
void run().then((exitCode) => {
  process.exitCode = exitCode
})

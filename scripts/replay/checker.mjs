import { fork } from 'node:child_process'

const TIME_LIMIT_MS = 120_000

/** A process that runs one check after another, since a fresh one spends most of its time compiling. */
export class Checker {
  #process

  /** Gives the `report`, or the reason for a `crash`. A process that dies or hangs is replaced at the next check. */
  check(options) {
    const child = (this.#process ??= fork(new URL('answer-checks.mjs', import.meta.url)))
    return new Promise((resolve) => {
      const timer = setTimeout(() => giveUp('timed out'), TIME_LIMIT_MS)
      const finish = (result) => {
        clearTimeout(timer)
        child.removeAllListeners('message').removeAllListeners('exit')
        resolve(result)
      }
      const giveUp = (crash) => {
        this.close()
        finish({ crash })
      }
      child.once('message', finish).once('exit', (code, signal) => giveUp(`the process ended with ${signal ?? code}`))
      child.send(options)
    })
  }

  close() {
    this.#process?.kill()
    this.#process = undefined
  }
}

// The process behind a Checker.
import { check, renderJson } from '../../dist/index.js'

process.on('message', async (options) => {
  try {
    process.send({ report: JSON.parse(renderJson(await check(options))) })
  } catch (error) {
    process.send({ crash: String(error).split('\n')[0] })
  }
})

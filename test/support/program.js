import { run } from 'argdef/cli'
import { words } from './parsing.js'

/** Runs a program in this process, on streams that have only `write`. */
export async function runCaptured(app, line, { env = {}, terminal } = {}) {
  const printed = { stdout: '', stderr: '' }
  const stream = name => ({
    ...terminal,
    write(text) {
      printed[name] += text
    }
  })
  try {
    const code = await run(app, {
      argv: words(line),
      env,
      stdout: stream('stdout'),
      stderr: stream('stderr')
    })
    return { code, exitCode: process.exitCode, ...printed }
  } finally {
    process.exitCode = undefined
  }
}

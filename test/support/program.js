import assert from 'node:assert/strict'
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

export const echo = (values, { path }) => ({ path: path.join(' '), ...values })

/** Rows of `[line, expected]`: an object is what the handler got, a pattern is matched with `code|stdout|stderr`. */
export function behaves(app, rows, options) {
  for (const [line, expected] of rows) {
    it(`app ${line}`, async () => {
      const { code, stdout, stderr } = await runCaptured(app, line, options)
      if (expected instanceof RegExp) assert.match(`${code}|${stdout}|${stderr}`, expected)
      else assert.deepEqual([code, stderr, stdout && JSON.parse(stdout)], [0, '', expected])
    })
  }
}

// Text for people, or JSON for scripts.
import { ParseError } from 'argdef'
import { middleware } from 'argdef/cli'

/** Gives every command `print` for its result and `log` for its progress. */
export const output = middleware({
  options: [
    { name: 'json', type: Boolean, description: 'Print results and errors as JSON.' },
    { name: 'verbose', alias: 'v', count: true, description: 'Say more.' }
  ],
  setup: ({ json, verbose }, { stdout, stderr }) => ({
    print: (data, text) => stdout.write(`${json ? JSON.stringify(data) : text}\n`),
    log(text, level = 0) {
      if (!json && verbose >= level) stderr.write(`${text}\n`)
    }
  })
})

/** It returns no number, so the exit code stays 2 for a bad line, and the error's own for any other. */
export function reportError(error, { values, stderr, report, mask }) {
  if (!values.json) return report(error)
  const data =
    error instanceof ParseError ? error : { code: error.code ?? 'FAILED', message: mask(error.message) }
  stderr.write(`${JSON.stringify({ error: data })}\n`)
}

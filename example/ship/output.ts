// Text for people, or JSON for scripts.
import { ParseError } from 'argdef'
import { type ErrorContext, middleware } from 'argdef/cli'
import { ShipError } from './server.js'

/** Gives every command `print` for its result and `log` for its progress. */
export const output = middleware({
  options: [
    { name: 'json', type: Boolean, description: 'Print results and errors as JSON.' },
    { name: 'log-prefix', defaultValue: '', description: 'Start each line of progress with this.' },
    { name: 'verbose', alias: 'v', count: true, description: 'Say more.' }
  ],
  setup: ({ json, logPrefix, verbose }, { stdout, stderr }) => ({
    print: (data: unknown, text: string) => stdout.write(`${json ? JSON.stringify(data) : text}\n`),
    log(text: string, level = 0) {
      if (!json && verbose >= level) stderr.write(`${logPrefix}${text}\n`)
    }
  })
})

/** It returns no number, so the exit code stays 2 for a bad line, and the error's own for any other. */
export function reportError(error: Error, { values, stderr, report, mask }: ErrorContext<{ json: boolean }>) {
  if (!values.json) return report(error)
  const code = error instanceof ShipError ? error.code : 'FAILED'
  const data = error instanceof ParseError ? error : { code, message: mask(error.message) }
  stderr.write(`${JSON.stringify({ error: data })}\n`)
}

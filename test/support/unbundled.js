// Runs every test with `argdef` pointed at tsc's modules in build/, since coverage of minified bundles is
// not exact. The hook only sees `import`, and mocha would load the files by `require`.
import { readdirSync } from 'node:fs'
import { register } from 'node:module'

process.env.ARGDEF_UNBUNDLED = '1'
// Of all the child processes only the binaries count towards coverage, and recording it is slow.
process.env.ARGDEF_COVERAGE = process.env.NODE_V8_COVERAGE ?? ''
process.env.NODE_V8_COVERAGE = ''
register('./unbundled-hooks.js', import.meta.url)

const files = readdirSync(new URL('..', import.meta.url), { recursive: true })
for (const file of files.filter(file => file.endsWith('.test.js')).sort()) await import(`../${file}`)

// Runs every test with `argdef` pointed at tsc's modules in build/, since coverage of minified bundles is
// not exact. The hook only sees `import`, and mocha would load the files by `require`.
import { readdirSync } from 'node:fs'
import { register } from 'node:module'

process.env.ARGDEF_UNBUNDLED = '1'
register('./unbundled-hooks.js', import.meta.url)

const files = readdirSync(new URL('..', import.meta.url), { recursive: true })
for (const file of files.filter(file => file.endsWith('.test.js')).sort()) await import(`../${file}`)

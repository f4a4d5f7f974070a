// Points `argdef` at tsc's modules in build/, since coverage of minified bundles is not exact.
// Without this preload (`npx mocha`) the same tests run on the bundles in dist/.
// The hook only sees `import`, so `npm test` also keeps mocha from loading the tests by `require`.
import { register } from 'node:module'

process.env.ARGDEF_UNBUNDLED = '1'
register('./unbundled-hooks.js', import.meta.url)

// Points `argdef` at tsc's modules in build/, since coverage of the bundles is not exact.
import { createRequire, register } from 'node:module'

process.env.ARGDEF_UNBUNDLED = '1'
register('./unbundled-hooks.js', import.meta.url)

// The hook only sees `import`, which mocha uses once `require` has failed.
createRequire(import.meta.url).extensions['.test.js'] = () => {
  throw new Error('This file must be imported')
}

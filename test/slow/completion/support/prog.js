import { createRequire } from 'node:module'
import { app } from './app.js'

// The tests start this hundreds of times, and `require` starts sooner than `import`.
await createRequire(import.meta.url)('argdef/cli').run(app)

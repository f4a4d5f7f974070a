import { createRequire } from 'node:module'
import { app } from './app.js'

// The tests start this hundreds of times, and `require` is the quicker door.
await createRequire(import.meta.url)('argdef/cli').run(app)

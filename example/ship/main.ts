import { run } from 'argdef/cli'
import app from './app.js'

await run(app)

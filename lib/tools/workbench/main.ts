import { run } from '../../cli/run.js'
import { exitWhenWritten } from '../load/exit.js'
import { workbench } from './workbench.js'

await run(workbench)
exitWhenWritten()

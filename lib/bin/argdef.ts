#!/usr/bin/env node
import { run } from '../cli/index.js'
import { exitWhenWritten } from '../load/exit.js'
import { workbench } from '../workbench/workbench.js'

await run(workbench)
exitWhenWritten()

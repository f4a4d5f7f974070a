#!/usr/bin/env node
import { run } from '../cli/index.js'
import { workbench } from '../workbench/workbench.js'

await run(workbench)

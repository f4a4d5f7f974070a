import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { root, scratch } from '../../support/process.js'
import { npm } from './install.js'

let directory

/** A path in an installed copy of test/slow/tools. As devDependencies they would slow every `npm ci` and git install. */
export function tool(path) {
  if (!directory) {
    const copy = scratch()
    cpSync(join(root, 'test/slow/tools'), copy, { recursive: true })
    npm(copy, 'ci', '--ignore-scripts')
    directory = copy
  }
  return join(directory, path)
}

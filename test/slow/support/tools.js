import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { root, scratch } from '../../support/process.js'
import { npm } from './install.js'

const installed = new Map()

/** A path in an installed copy of a folder of test/slow. As devDependencies its packages would slow every `npm ci` and git install. */
export function tool(path, folder = 'tools') {
  if (!installed.has(folder)) {
    const copy = scratch()
    cpSync(join(root, 'test/slow', folder), copy, { recursive: true })
    npm(copy, 'ci', '--ignore-scripts')
    installed.set(folder, copy)
  }
  return join(installed.get(folder), path)
}

// Which file of dist/ holds each module. Each file that a program loads costs it about a millisecond, so there is one rule:
// a module goes into the first of the files below that needs it, and Rollup shares out the rest.
import { resolve } from 'node:path'
import { ENTRIES } from './entries.js'

export const REQUIRE_ENTRY = 'require-entry'

export const idOf = module => resolve('build', `${module}.js`)

/** Each file's name with the modules that it needs, in order. `loadedBy` gives what importing some modules loads. */
function filesFor(format, loadedBy) {
  const atStart = loadedBy(ENTRIES.cli)
  const withoutCli = loadedBy(ENTRIES.index, ENTRIES.setters)
  return {
    // All that `require('argdef')` loads until something other than the drop-in is used.
    core: format === 'cjs' ? loadedBy('lib/api/command-line-args') : new Set(),
    // Errors and config both need the key tree's three small functions, and neither should load the other.
    engine: new Set([...atStart].filter(id => withoutCli.has(id))).add(idOf('lib/model/key-tree')),
    // Help, a Tab and prompts all need the notes, which are too small for a file.
    program: loadedBy(ENTRIES.cli, 'lib/cli/commands/option-notes'),
    issues: loadedBy('lib/engine/issues/issues'),
    'config-sources': loadedBy('lib/engine/config/stage', 'lib/text/depth'),
    'config-keys': loadedBy('lib/cli/commands/keys/config-stage', 'lib/cli/commands/keys/other-commands'),
    parser: loadedBy(ENTRIES.index),
    help: loadedBy('lib/cli/help/help-text'),
    completion: loadedBy('lib/cli/completion/answer')
  }
}

/** Rollup's `manualChunks`. */
export function fileChooser(format) {
  let files
  return (id, { getModuleInfo }) => {
    files ??= filesFor(format, (...modules) => {
      const ids = new Set(modules.map(idOf))
      for (const each of ids) for (const imported of getModuleInfo(each).importedIds) ids.add(imported)
      return ids
    })
    // An entry point must export only the public names, so the code that others import from it stands apart.
    if (getModuleInfo(id).isEntry) return undefined
    return Object.keys(files).find(name => files[name].has(id))
  }
}

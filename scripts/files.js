// Which file of dist/ holds each module. docs/design.md gives the reasons.
import { relative, resolve } from 'node:path'
import { ENTRIES } from './entries.js'

/**
 * For the modules that a program does not load at its start. The first pattern that matches a path under lib/ counts.
 * A bundler keeps every export of a file that is behind an `import()`, so what such a file shares stands apart.
 */
const ON_USE = [
  [/^tools\/bin/, undefined],
  [/^tools\/lint\//, 'lint'],
  [/^tools\/diff\//, 'diff'],
  [/^tools\//, 'tools'],
  [/^setters\//, 'setters'],
  [/^commands\/config\/(change-file|saved-text)/, 'config-writer'],
  [/^commands\/config\//, 'config-command'],
  [/^commands\/completion\//, 'completion-command'],
  [/^commands\/external\/programs/, 'external-search'],
  [/^commands\/external\//, 'external-command'],
  [/^commands\//, 'commands'],
  [/^config\//, 'config'],
  [/^engine\/issues\//, 'issues'],
  [/^cli\/reports\//, 'reports'],
  [/^engine\/config\//, 'config-layers'],
  [/^cli\/commands\/(config-stage|sections|parse-so-far|unknown-keys|option-notes|found-\w+)\./, '$1'],
  [/^cli\/settings\/show-config/, 'show-config'],
  [/^cli\/settings\//, 'origin-notes'],
  [/^cli\/contract\/\w+-schema/, 'config-schema'],
  [/^cli\/contract\/manifest/, 'manifest'],
  [/^(cli\/contract\/|model\/stored)/, 'stored-definitions'],
  [/^cli\/help\/(markdown|man-page|tree)/, 'documents'],
  [/^cli\/help\/help-text/, 'help'],
  [/^cli\/help\//, 'help-model'],
  [/^cli\/completion\/(bash|zsh|fish|powershell|nushell)/, 'shell-scripts'],
  [/^cli\/completion\/script/, 'completion-scripts'],
  [/^cli\/completion\/(protocol|quoting)/, 'completion-protocol'],
  [/^cli\/completion\//, 'completion'],
  [/^cli\/prompts\/prompt-line/, 'prompt-line'],
  [/^(cli\/prompts\/|engine\/answers)/, 'prompts'],
  [/^cli\/testing/, 'testing'],
  [/^cli\//, 'program'],
  [/./, 'engine']
]

/** What needs a terminal or a file system, or is only for `argdef/cli`. The rest of a program's start is the engine. */
const PROGRAM = /^(cli\/|config\/|text\/(wrap|width|style|decode|colored|depth))/

const FOR_PARSER = /^(api\/(?!argv|define)|engine\/.*classic)/

export const REQUIRE_ENTRY = 'require-entry'

export const idOf = module => resolve('build', `${module}.js`)

/** The modules that importing this one loads. */
function reachedFrom(module, getModuleInfo) {
  const ids = new Set([idOf(module)])
  for (const id of ids) for (const imported of getModuleInfo(id)?.importedIds ?? []) ids.add(imported)
  return ids
}

/** Rollup's `manualChunks`. */
export function fileChooser(format) {
  let atStart
  let ofDropIn
  return function fileOf(id, graph) {
    const { importers, dynamicImporters } = graph.getModuleInfo(id)
    const path = relative('build/lib', id).replaceAll('\\', '/')
    if (id.startsWith('library:')) return fileOf(importers[0] ?? dynamicImporters[0], graph)
    // It must export only the public names, so its code is in a file that the others can import from.
    if (id === idOf(ENTRIES.cli)) return undefined
    atStart ??= reachedFrom(ENTRIES.cli, graph.getModuleInfo)
    ofDropIn ??= reachedFrom('lib/api/command-line-args', graph.getModuleInfo)
    // `require('argdef')` loads only these two until something else is used.
    if (format === 'cjs' && ofDropIn.has(id)) return atStart.has(id) ? 'core' : 'index'
    if (id === REQUIRE_ENTRY) return 'index'
    if (id === idOf(ENTRIES.index) || FOR_PARSER.test(path)) return format === 'cjs' ? 'parser' : 'index'
    if (atStart.has(id)) return PROGRAM.test(path) ? 'program' : 'engine'
    const [pattern, file] = ON_USE.find(([each]) => each.test(path))
    return file?.replace('$1', pattern.exec(path)[1])
  }
}

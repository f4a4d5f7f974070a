// Copies the declarations that the entry points reach. They ship once, as CommonJS, which both formats can import.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { posix } from 'node:path'
import { DROP_IN, ENTRIES } from './entries.js'

const RELATIVE_IMPORT = /(?<=(?:from |import\()['"])\.[^'"]*(?=\.js['"])/g

const declarationsOf = module => readFileSync(`build/${module}.d.ts`, 'utf8')

/** These modules, and all that their declarations import. */
export function reachedFrom(entries) {
  const modules = new Set(entries)
  for (const module of modules)
    for (const [path] of declarationsOf(module).matchAll(RELATIVE_IMPORT))
      modules.add(posix.join(posix.dirname(module), path))
  return [...modules]
}

/** A module's declarations, as they read from the top of dist/. */
function movedToTop(module) {
  return declarationsOf(module).replace(
    RELATIVE_IMPORT,
    path => `./${posix.join('types', posix.dirname(module), path)}`
  )
}

/** What `require` returns is the function itself. It carries the other exports of the entry point. */
function functionEntry(module, itself) {
  const lists = [...movedToTop(module).matchAll(/export (?:type )?\{([^}]*)\} from (.*);/g)]
  const others = lists.filter(([, , path]) => !/command-line-args|classic/.test(path))
  const names = [...itself, ...others.map(([, list]) => list.trim())]
  return `${others.map(([, list, path]) => `import {${list}} from ${path};\n`).join('')}\
${movedToTop('lib/api/command-line-args').replace(/^export declare/gm, 'declare')}\
${names.length > 0 ? `declare namespace commandLineArgs {\n    export { ${names.join(', ')} };\n}\n` : ''}\
export = commandLineArgs;
`
}

function write(path, text) {
  mkdirSync(posix.dirname(path), { recursive: true })
  writeFileSync(path, text)
}

export function writeDeclarations() {
  const entries = { ...ENTRIES, ...DROP_IN }
  for (const module of reachedFrom(Object.values(entries)))
    write(`dist/types/${module}.d.ts`, declarationsOf(module))
  write('dist/types/package.json', '{ "type": "commonjs" }\n')
  for (const [name, module] of Object.entries(entries)) write(`dist/${name}.d.mts`, movedToTop(module))
  write('dist/index.d.cts', functionEntry(ENTRIES.index, ['commandLineArgs', 'commandLineArgs as default']))
  write('dist/command-line-args.d.cts', functionEntry(DROP_IN['command-line-args'], []))
}

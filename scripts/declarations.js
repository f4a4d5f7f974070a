// Copies the declarations that the entry points reach, once for `import` and once for `require`.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { posix } from 'node:path'

const ENTRIES = [
  'index.d.ts',
  'lib/setters/index.d.ts',
  'lib/cli/index.d.ts',
  'lib/config/index.d.ts',
  'lib/commands/index.d.ts',
  'lib/cli/testing.d.ts'
]

function write(path, text) {
  mkdirSync(posix.dirname(path), { recursive: true })
  writeFileSync(path, text)
}

function reachable() {
  const files = new Map(ENTRIES.map(file => [file, '']))
  for (const file of files.keys()) {
    const text = readFileSync(`build/${file}`, 'utf8')
    files.set(file, text)
    for (const [, path] of text.matchAll(/(?:from |import\()['"](\.[^'"]*)\.js['"]/g)) {
      const imported = posix.join(posix.dirname(file), `${path}.d.ts`)
      if (!files.has(imported)) files.set(imported, '')
    }
  }
  return files
}

/** `require('argdef')` is the function itself, and carries every export. */
function requireEntry(files) {
  const lists = [...files.get('index.d.ts').matchAll(/export (?:type )?\{([^}]*)\} from (.*);/g)]
  const others = lists.filter(([, , path]) => !/command-line-args|classic/.test(path))
  const own = files
    .get('lib/api/command-line-args.d.ts')
    .replaceAll("'../", "'./lib/")
    .replace(/^export declare/gm, 'declare')
  const names = others.map(([, list]) => list.trim()).join(', ')
  return `${others.map(([, list, path]) => `import {${list}} from ${path};`).join('\n')}
${own}
declare namespace commandLineArgs {
    export { commandLineArgs, commandLineArgs as default, ${names} };
}
export = commandLineArgs;
`
}

export function writeDeclarations() {
  const files = reachable()
  for (const [file, text] of files) {
    write(`dist/import/${file}`, text)
    write(`dist/require/${file}`, text)
  }
  write('dist/require/main.d.ts', requireEntry(files))
  write('dist/require/package.json', '{ "type": "commonjs" }\n')
}

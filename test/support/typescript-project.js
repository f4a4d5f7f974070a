import { cpSync, mkdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { root, scratch } from './process.js'

/** A project outside the checkout with neither Node's types nor the DOM's, in which the declarations are checked too. */
export function typeScriptProject(source, compilerOptions = { module: 'nodenext' }) {
  const options = {
    strict: true,
    noEmit: true,
    target: 'es2022',
    lib: ['es2022'],
    types: [],
    ...compilerOptions
  }
  const directory = scratch({
    'package.json': '{ "type": "module" }',
    'tsconfig.json': JSON.stringify({ compilerOptions: options }),
    'main.ts': source
  })
  cpSync(join(root, 'test/types/expect.ts'), join(directory, 'expect.ts'))
  mkdirSync(join(directory, 'node_modules'))
  symlinkSync(root, join(directory, 'node_modules/argdef'), 'junction')
  return directory
}

// argdef on itself: the command lines in the docs must parse, and the workbench must take what its releases took.
import { spawnSync } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

process.chdir(fileURLToPath(new URL('..', import.meta.url)))

const workbench = 'build/lib/tools/workbench/workbench.js'
const filesIn = (folder, extension) =>
  readdirSync(folder)
    .filter(name => name.endsWith(extension))
    .map(name => `${folder}/${name}`)

function argdef(...args) {
  const { status } = spawnSync(process.execPath, ['dist/bin/argdef.js', ...args], { stdio: 'inherit' })
  if (status !== 0) process.exit(status ?? 1)
}

for (const app of [workbench, 'example/ship/dist/app.js'])
  argdef('lint', app, 'README.md', ...filesIn('docs', '.md'))
for (const release of filesIn('test/releases', '.json')) argdef('diff', release, workbench)

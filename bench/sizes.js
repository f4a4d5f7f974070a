import { readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { buildSync } from 'esbuild'
import { closureOf, PEERS, project } from './project.js'

function filesIn(directory) {
  return readdirSync(directory, { recursive: true })
    .map(file => join(directory, file))
    .filter(file => statSync(file).isFile())
}

/** Kilobytes on disk with all dependencies, and in a minified bundle of what the contestant imports. */
export function measureSizes(contestants) {
  return Object.entries(contestants)
    .filter(([name, { from }]) => PEERS.includes(name) || (from ?? name).startsWith('argdef'))
    .map(([name, { from = name, take }]) => {
      const directories = new Set(PEERS.includes(name) ? closureOf(name) : [`node_modules/${from}`])
      const files = new Set([...directories].flatMap(directory => filesIn(join(project, directory))))
      const contents = `export ${take === 'main' ? '{ default }' : take} from '${from}'`
      const [{ contents: bundle }] = buildSync({
        stdin: { contents, resolveDir: project },
        bundle: true,
        minify: true,
        write: false,
        format: 'esm',
        platform: 'node'
      }).outputFiles
      const installed = [...files].reduce((sum, file) => sum + statSync(file).size, 0)
      return {
        name,
        packages: directories.size,
        installed: installed / 1000,
        bundled: bundle.length / 1000,
        gzipped: gzipSync(bundle).length / 1000
      }
    })
}

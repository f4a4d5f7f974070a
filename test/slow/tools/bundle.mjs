// node bundle.mjs TOOL ENTRY FORMAT, in a project: builds it into out/, with as few settings as the tool allows.
// The tests copy this file beside the installed tools.
import { cpSync, mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'

const [tool, entry, format] = process.argv.slice(2)
const isEsm = format === 'esm'
const extension = isEsm ? 'mjs' : 'cjs'
const rollupOutput = {
  format,
  entryFileNames: `main.${extension}`,
  chunkFileNames: `[name]-[hash].${extension}`
}

function save(name, content) {
  mkdirSync(dirname(join('out', name)), { recursive: true })
  writeFileSync(join('out', name), content)
}

const tools = {
  async rollup() {
    const { rollup } = await import('rollup')
    const { nodeResolve } = await import('@rollup/plugin-node-resolve')
    const { default: commonjs } = await import('@rollup/plugin-commonjs')
    const bundle = await rollup({ input: entry, plugins: [nodeResolve(), commonjs()] })
    await bundle.write({ dir: 'out', ...rollupOutput })
  },

  async vite() {
    const { build } = await import('vite')
    await build({
      ssr: { noExternal: true },
      build: {
        ssr: entry,
        outDir: 'out',
        // By default, Vite converts CommonJS only inside node_modules.
        commonjsOptions: { include: [/node_modules/, /\.cjs$/] },
        rollupOptions: { output: rollupOutput }
      }
    })
  },

  async ncc() {
    const { default: ncc } = await import('@vercel/ncc')
    const filename = `main.${extension}`
    const { code, assets } = await ncc(resolve(entry), { cache: false, esm: isEsm, filename })
    save(filename, code)
    for (const [name, { source }] of Object.entries(assets)) save(name, source)
  },

  async nft() {
    const { nodeFileTrace } = await import('@vercel/nft')
    for (const file of (await nodeFileTrace([entry])).fileList) cpSync(file, join('out', file))
  },

  async webpack() {
    const { default: webpack } = await import('webpack')
    const options = {
      mode: 'production',
      target: 'node20',
      entry: resolve(entry),
      experiments: { outputModule: isEsm },
      output: { path: resolve('out'), filename: `[name].${extension}`, module: isEsm }
    }
    const stats = await new Promise((done, fail) =>
      webpack(options, (error, result) => (error ? fail(error) : done(result)))
    )
    // A warning means a dependency that webpack could not follow.
    if (stats.hasErrors() || stats.hasWarnings()) throw new Error(stats.toString('errors-warnings'))
  }
}

await tools[tool]()

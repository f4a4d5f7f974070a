// Bundles a program with each tool, deletes the project that it came from, and runs what is left.
import assert from 'node:assert/strict'
import { cpSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { buildSync } from 'esbuild'
import { exec, node, scratch } from '../support/process.js'
import { succeed } from './support/install.js'
import { need } from './support/need.js'
import { CONFIG_FILES, ENTRIES, installedSite, RUNS } from './support/site.js'
import { tool } from './support/tools.js'

const EXTENSIONS = { esm: 'mjs', cjs: 'cjs' }
const QUIET = { DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' }

const installed = name => ({
  build: ({ cwd, entry, format }) => succeed('node', [tool('bundle.mjs'), name, entry, format], { cwd })
})

const esbuild = options => ({
  build: ({ cwd, entry, format }) =>
    buildSync({
      absWorkingDir: cwd,
      entryPoints: [entry],
      bundle: true,
      platform: 'node',
      format,
      outdir: 'out',
      outExtension: { '.js': `.${EXTENSIONS[format]}` },
      ...options
    })
})

const BUNDLERS = {
  'no bundler': {
    keepsFormat: true,
    build: ({ cwd }) => cpSync(project, join(cwd, 'out'), { recursive: true })
  },
  Rollup: installed('rollup'),
  "Vite's SSR build": installed('vite'),
  ncc: installed('ncc'),
  webpack: installed('webpack'),
  '@vercel/nft': { ...installed('nft'), keepsFormat: true },
  esbuild: esbuild(),
  // Any condition of the user's turns off esbuild's own `module`.
  'esbuild with --conditions': esbuild({ conditions: ['production'] }),
  'esbuild with --splitting and --minify': {
    ...esbuild({ splitting: true, minify: true }),
    formats: ['esm']
  },
  'bun build': {
    needs: ['bun'],
    build: ({ cwd, entry, format, main }) =>
      succeed('bun', ['build', '--target=node', `--format=${format}`, `--outfile=out/${main}`, entry], {
        cwd,
        env: QUIET
      })
  },
  'deno bundle': {
    needs: ['deno'],
    build: ({ cwd, entry, format, main }) =>
      succeed('deno', ['bundle', `--format=${format}`, `--output=out/${main}`, entry], { cwd, env: QUIET }),
    start(args, { cwd }) {
      const toWrite = args.includes('set') ? ['--allow-write'] : []
      return exec('deno', ['run', '--allow-read', '--allow-env', ...toWrite, ...args], { cwd, env: QUIET })
    }
  }
}

let project

function survives({ needs = [], build, start = node }, entry, format) {
  const main = `main.${EXTENSIONS[format]}`
  let moved
  before(function () {
    need(this, ...needs)
    const cwd = scratch()
    cpSync(project, cwd, { recursive: true })
    build({ cwd, entry, format, main })
    moved = scratch(CONFIG_FILES)
    cpSync(join(cwd, 'out'), moved, { recursive: true })
    // Some tools write absolute paths into a bundle, which would still find the installed package.
    rmSync(cwd, { recursive: true })
  })

  for (const [title, { argv, expected }] of Object.entries(RUNS)) {
    it(`handles ${title}`, () => assert.deepEqual(start([main, ...argv], { cwd: moved }), expected))
  }

  it('prints a completion script', () => {
    const { status, stdout, stderr } = start([main, '--completion', 'zsh'], { cwd: moved })
    assert.deepEqual([status, stderr, stdout.split('\n')[0]], [0, '', '#compdef site'])
  })
}

describe('a bundled program', () => {
  before(function () {
    need(this, 'npm')
    project = installedSite()
  })

  for (const [name, bundler] of Object.entries(BUNDLERS)) {
    for (const [style, entry] of Object.entries(ENTRIES)) {
      const own = style === 'import' ? 'esm' : 'cjs'
      for (const format of bundler.keepsFormat ? [own] : (bundler.formats ?? ['esm', 'cjs'])) {
        describe(`${name}, from ${style} to ${format}`, () => survives(bundler, entry, format))
      }
    }
  }
})

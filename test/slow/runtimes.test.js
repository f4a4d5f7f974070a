// The packed package on each runtime.
import assert from 'node:assert/strict'
import { cpSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { buildSync } from 'esbuild'
import { exec, root, scratch } from '../support/process.js'
import { projectWith, tarball } from './support/install.js'
import { need } from './support/need.js'
import { QUIET_RUNTIMES, RUNTIMES } from './support/runtimes.js'

const EVALUATE = { node: '-e', node24: '-e', deno: 'eval', bun: '-e' }

describe('the installed package', () => {
  let cwd
  before(function () {
    need(this, 'npm')
    cwd = projectWith([tarball()], { 'ship.json': '{ "mode": "prod" }' })
    cpSync(join(root, 'example'), cwd, { recursive: true })
    cpSync(join(root, 'test/fixtures/ship'), join(cwd, 'fixture'), { recursive: true })
  })

  for (const [runtime, flags] of Object.entries(RUNTIMES)) {
    it(`runs real programs on ${runtime}`, function () {
      need(this, runtime)
      const options = { cwd, env: { SHIP_PORT: '81', ...QUIET_RUNTIMES } }
      const start = (line, more) => exec(runtime, [...flags, ...line.split(' ')], { ...options, ...more })
      const { verbose, pages, mode, port } = JSON.parse(start('fixture/ship.js -vv build a.md').stdout)
      assert.deepEqual(
        { verbose, pages, mode, port },
        { verbose: 2, pages: ['a.md'], mode: 'prod', port: 81 }
      )
      assert.match(start('fixture/ship.js help deploy').stdout, /Usage: ship deploy/)
      const refused = start('fixture/ship.js build --prot 1')
      assert.deepEqual([refused.status, refused.stderr.split('\n').at(-3)], [2, '  did you mean --port?'])
      assert.match(start('typical-program.js -vt 5 a').stdout, /verbose: true,\s+timeout: 5/)
      const piped = start('node_modules/argdef/dist/bin/command-line-args.js -t5', {
        input: readFileSync(join(cwd, 'typical.js'))
      })
      assert.equal(piped.stdout, '{ timeout: 5 }\n')
      const code =
        "import('argdef').then(({ parse }) => console.log(parse([{ name: 'all', positional: true, multiple: true }]).all.join()))"
      assert.equal(exec(runtime, [EVALUATE[runtime], code, 'a', 'b'], options).stdout, 'a,b\n')
    })
  }

  it('takes piped TypeScript on Node 24, with no warning', function () {
    need(this, 'node24')
    const input =
      "import type { Definition } from 'argdef'\nimport { integer } from 'argdef/setters'\nexport default [{ name: 'n', type: integer() }] satisfies Definition[]"
    const result = exec('node24', ['node_modules/argdef/dist/bin/command-line-args.js', '--n=1'], {
      cwd,
      input
    })
    assert.deepEqual(result, { status: 0, stdout: '{ n: 1 }\n', stderr: '' })
  })

  it('bundles for a browser, and parses in Chromium', function () {
    need(this, 'chromium')
    const contents = `import commandLineArgs, { parse, safeParse } from 'argdef'
      import { url } from 'argdef/setters'
      const definitions = [{ name: 's3-url', type: URL }, { name: 'site', type: url() }]
      const options = { argv: ['--s3-url', 'a:b', '--site=c:d'], camelCase: true }
      document.body.textContent = JSON.stringify([
        commandLineArgs(definitions, options), parse(definitions, options), safeParse([{ name: 'e', env: 'E', required: true }]).issues[0].code
      ])`
    buildSync({
      stdin: { contents, resolveDir: cwd },
      bundle: true,
      platform: 'browser',
      outfile: join(cwd, 'page.js')
    })
    writeFileSync(
      join(cwd, 'page.html'),
      '<meta charset="utf-8"><body><script src="page.js"></script></body>'
    )
    const quiet = ['gpu', 'quic', 'background-networking', 'component-update', 'sync'].map(
      feature => `--disable-${feature}`
    )
    const asRoot = process.getuid?.() === 0 ? ['--no-sandbox'] : []
    const page = pathToFileURL(join(cwd, 'page.html')).href
    const { stdout } = exec('chromium', [
      '--headless',
      '--no-first-run',
      ...quiet,
      ...asRoot,
      `--user-data-dir=${scratch()}`,
      '--dump-dom',
      page
    ])
    const parsed = { s3Url: 'a:b', site: 'c:d' }
    assert.deepEqual(JSON.parse(/<body>(.*)/.exec(stdout)[1].replace('</body></html>', '')), [
      parsed,
      parsed,
      'MISSING_OPTION'
    ])
  })
})

// Follows the installation steps of docs/installing.md, as they are written, with each package manager.
import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { chmodSync, existsSync, readFileSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { delimiter, join } from 'node:path'
import { read } from '../support/pages.js'
import { exec, root, scratch } from '../support/process.js'
import {
  dropInTarball,
  pack,
  repositoryOfSource,
  succeed,
  tarball,
  withoutNpmScript
} from './support/install.js'
import { need } from './support/need.js'
import { OLD_TOOL } from './support/site.js'
import { tool } from './support/tools.js'

const PNPM = { program: 'pnpm', settings: 'pnpm-workspace.yaml', replacing: 'pnpm', git: 'pnpm' }
const YARN = { program: 'yarn', settings: '.yarnrc.yml', replacing: 'Yarn' }

/** `replacing` and `git` name the manager's two sections of the page. */
const MANAGERS = {
  npm: { program: 'npm', replacing: 'npm', git: 'npm' },
  'pnpm 10': { ...PNPM, script: 'pnpm-10/bin/pnpm.cjs' },
  'pnpm 12': { ...PNPM, script: 'pnpm/bin/pnpm.mjs' },
  'Yarn 1': { ...YARN, script: 'yarn/bin/yarn.js', git: 'Yarn 1' },
  // Plug'n'Play, its default, has no node_modules.
  'Yarn 4': { ...YARN, script: '@yarnpkg/cli-dist/bin/yarn.js', git: 'Yarn 4', node: 'yarn node' }
}

const PROGRAMS = {
  'main.mjs': "import { run } from 'argdef/cli'\nrun({ name: 'app', run() {} })",
  'own.cjs':
    "console.log(JSON.stringify(require('command-line-args')([{ name: 't', alias: 't' }], { partial: true })))",
  'dependency.cjs': "console.log(require('old-tool')(process.argv.slice(2)))"
}

/** The code blocks under these headings of that page, by language. */
function blocksOf(chapter, section) {
  const under = (text, marks, title) => text.split(`\n${marks} `).find(part => part.startsWith(`${title}\n`))
  const text = under(under(read('docs/installing.md'), '##', chapter), '###', section)
  const blocks = { sh: [], jsonc: [], yaml: [] }
  for (const [, language, code] of text.matchAll(/^```(\w+)\n(.*?)^```$/gms)) blocks[language].push(code)
  return blocks
}

async function serveGit(repository) {
  const probe = createServer().listen(0, '127.0.0.1')
  await once(probe, 'listening')
  const { port } = probe.address()
  await once(probe.close(), 'close')
  const base = scratch()
  succeed('git', ['clone', '-q', '--bare', repository, join(base, 'argdef.git')])
  const flags = ['--verbose', '--export-all', '--listen=127.0.0.1', `--port=${port}`, `--base-path=${base}`]
  const daemon = spawn('git', ['daemon', ...flags])
  // Its first line of log says that it listens.
  await once(daemon.stderr, 'data')
  return { host: `127.0.0.1:${port}`, close: () => daemon.kill() }
}

describe('the installation that the manual describes', function () {
  // An install from git fetches the development tools and builds.
  this.timeout(600_000)
  let repository, commit, server, registry
  before(async function () {
    need(this, 'npm', 'git', 'sh')
    repository = repositoryOfSource()
    commit = succeed('git', ['rev-parse', 'HEAD'], { cwd: repository }).trim()
    registry = succeed('npm', ['config', 'get', 'registry'], { cwd: root }).trim()
    server = await serveGit(repository)
  })
  after(() => server?.close())

  const filledIn = text =>
    text
      .replaceAll(/\/path\/to\/argdef-[\d.]+tgz/g, tarball())
      .replaceAll(/\/path\/to\/argdef-drop-in-[\d.]+tgz/g, dropInTarball())
      .replaceAll('/path/to/argdef', repository)
      .replaceAll('example.com', server.host)
      .replaceAll('COMMIT', commit)

  /** The manager under its usual name, with empty caches and the registry that npm uses. */
  function environmentFor({ program, script }) {
    const home = scratch()
    if (script) {
      writeFileSync(join(home, program), `#!/bin/sh\nexec node '${tool(`node_modules/${script}`)}' "$@"\n`)
      chmodSync(join(home, program), 0o755)
    }
    return {
      ...withoutNpmScript,
      PATH: home + delimiter + process.env.PATH,
      XDG_CACHE_HOME: join(home, 'cache'),
      XDG_DATA_HOME: join(home, 'data'),
      XDG_STATE_HOME: join(home, 'state'),
      // On a CI server, pnpm and Yarn would refuse to change a lock file.
      CI: 'false',
      npm_config_audit: 'false',
      npm_config_prefer_offline: 'true',
      ...(script?.startsWith('@yarnpkg')
        ? {
            YARN_NPM_REGISTRY_SERVER: registry,
            YARN_GLOBAL_FOLDER: join(home, 'global'),
            YARN_ENABLE_IMMUTABLE_INSTALLS: 'false',
            YARN_ENABLE_TELEMETRY: 'false'
          }
        : { YARN_REGISTRY: registry })
    }
  }

  for (const [name, manager] of Object.entries(MANAGERS)) {
    describe(`with ${name}`, () => {
      const { program, settings, node = 'node' } = manager
      const git = blocksOf('Installing from a git URL', manager.git)
      let env, cwd
      before(() => {
        env = environmentFor(manager)
      })
      beforeEach(() => {
        cwd = scratch({ 'package.json': '{ "private": true }', ...PROGRAMS })
      })

      const shell = line => ['sh', ['-c', filledIn(line)], { cwd, env, timeout: 280_000 }]
      const type = line => succeed(...shell(line))
      const assertInstalled = () => assert.match(type(`${node} main.mjs --help`), /^Usage: app \[options\]\n/)

      function addToManifest(fields) {
        const file = join(cwd, 'package.json')
        writeFileSync(file, JSON.stringify({ ...JSON.parse(readFileSync(file, 'utf8')), ...fields }))
      }

      function apply({ jsonc: [jsonc], yaml: [yaml] }) {
        if (jsonc) addToManifest(JSON.parse(filledIn(jsonc)))
        if (yaml) writeFileSync(join(cwd, settings), filledIn(yaml))
      }

      it('installs the tarball', () => {
        type(new RegExp(`^${program} (install|add) .*tgz$`, 'm').exec(read('docs/installing.md'))[0])
        assertInstalled()
      })

      it('replaces command-line-args in a project that has it, and then in its dependencies', () => {
        const steps = blocksOf('Replacing command-line-args', manager.replacing)
        const parsed = () =>
          ['own.cjs', 'dependency.cjs'].map(file => JSON.parse(type(`${node} ${file} -t5`)))
        const unknown = { _unknown: ['-t5'] }
        addToManifest({
          dependencies: { 'command-line-args': '^6.0.2', 'old-tool': `file:${pack(scratch(OLD_TOOL))}` }
        })
        type(`${program} install`)
        assert.deepEqual(parsed(), [unknown, unknown])
        type(steps.sh[0])
        assert.deepEqual(parsed(), [{ t: '5' }, unknown])
        apply(steps)
        for (const line of [steps.sh[1], `${program} install`]) {
          type(line)
          assert.deepEqual(parsed(), [{ t: '5' }, { timeOut: 5 }], line)
        }
      })

      const refusal = { pnpm: /GIT_DEP_PREPARE_NOT_ALLOWED/, 'Yarn 4': /approvedGitRepositories/ }[
        manager.git
      ]
      if (refusal) {
        it('refuses a git URL without the setting', () => {
          const { status, stdout, stderr } = exec(...shell(git.sh[0]))
          assert.equal(status, 1)
          assert.match(stdout + stderr, refusal)
        })
      }

      if (name === 'Yarn 4') {
        it('refuses a git+file: URL', () => {
          const { status, stdout } = exec(...shell('yarn add argdef@git+file:///path/to/argdef'))
          assert.equal(status, 1)
          assert.match(stdout, /Invalid URL/)
        })
      }

      if (name === 'npm') {
        it('installs no dist/ from a git URL with --ignore-scripts', () => {
          type(`${git.sh[0].trim()} --ignore-scripts`)
          const has = file => existsSync(join(cwd, 'node_modules/argdef', file))
          assert.deepEqual([has('package.json'), has('dist')], [true, false])
        })
      }

      it('installs from a git URL, under either name', () => {
        apply(git)
        type(git.sh[0])
        assertInstalled()
        type(git.sh[0].replace('argdef@', 'command-line-args@'))
        assert.equal(type(`${node} own.cjs -t5`), '{"t":"5"}\n')
      })
    })
  }
})

// Runs the snippets of the README and the manual against the installed package, each page in a folder of its own.
// A block whose first line is a comment with a file name is saved under that name. Any other `js` block is run,
// a `ts` block is compiled, and a `json` block checked. In a `console` block, each `$` line must print what follows it.
// A named `ts` block is compiled by the page itself, with `npx tsc`.
// The tutorial starts in an empty folder, and its `sh` blocks are run too.
import assert from 'node:assert/strict'
import { cpSync, symlinkSync, writeFileSync } from 'node:fs'
import { basename, delimiter, join } from 'node:path'
import { pages, read, snippets } from '../support/pages.js'
import { exec, root, scratch } from '../support/process.js'
import { projectWith, succeed, tarball, withoutNpmScript } from './support/install.js'
import { need } from './support/need.js'
import { tool } from './support/tools.js'

const TUTORIAL = 'docs/tutorial.md'
/** The other packages that snippets import. */
const LIBRARIES = ['commander', 'yaml', 'yargs']
const TSC = [join(root, 'node_modules/typescript/bin/tsc'), '--strict', '--noEmit', '--module', 'nodenext']

const squeezed = text => text.replace(/\s+/g, ' ').trim()

/** For each language, a function that runs a block in this folder. */
function runnersFor(options) {
  const save = (name, code) => writeFileSync(join(options.cwd, name), code)
  function saveIfNamed(code) {
    const [, name] = /^(?:#!.*\n)?(?:\/\/|#) ([\w.-]*\.\w+)\n/.exec(code) ?? []
    if (name) save(name, code)
    return name
  }
  return {
    js(code) {
      if (saveIfNamed(code)) return
      save('snippet.js', code)
      succeed('node', ['snippet.js'], options)
    },
    ts(code) {
      if (saveIfNamed(code)) return
      save('snippet.ts', code)
      succeed('node', [...TSC, 'snippet.ts'], options)
    },
    jsonc: saveIfNamed,
    yaml: saveIfNamed,
    dotenv: saveIfNamed,
    json: input => succeed('npx', ['argdef', 'check', '-'], { ...options, input }),
    console(session) {
      const env = { ...withoutNpmScript, PORT: undefined, ...options.env }
      for (const [, line, shown] of session.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
        const { stdout } = exec('sh', ['-c', `(${line}) 2>&1`], { ...options, env })
        // Node decides where an object's lines break.
        if (shown.startsWith('{')) assert.equal(squeezed(stdout), squeezed(shown), line)
        else assert.equal(stdout, shown, line)
      }
    }
  }
}

function follow(page, runners) {
  for (const { language, code } of snippets(page)) runners[language]?.(code)
}

describe('the docs', () => {
  let project
  before(function () {
    need(this, 'npm', 'sh', 'grep')
    project = projectWith([tarball()])
    for (const name of LIBRARIES)
      symlinkSync(join(root, 'node_modules', name), join(project, 'node_modules', name))
    for (const name of ['.bin/esbuild', '.bin/tsc', '@types'])
      symlinkSync(join(root, 'node_modules', name), join(project, 'node_modules', name))
    symlinkSync(tool('node_modules/.bin/postject'), join(project, 'node_modules/.bin/postject'))
  })

  for (const page of pages) {
    if (page === TUTORIAL || !snippets(page).some(({ language }) => language in runnersFor({}))) continue
    it(`${page}: every snippet runs`, () => {
      const cwd = join(project, basename(page, '.md'))
      cpSync(join(root, 'example'), join(cwd, 'example'), { recursive: true })
      follow(page, runnersFor({ cwd }))
    })
  }

  it('README.md: the first command runs the example', () => {
    const [, line] = /^npm ci && (npm start .*?) *#/m.exec(read('README.md'))
    assert.match(succeed('sh', ['-c', line]), /^Built index.md for prod\.$/m)
  })
})

describe('the tutorial', () => {
  let options
  const bash = script => succeed('bash', ['-ec', script], options)

  before('every snippet runs', function () {
    need(this, 'npm', 'sh', 'bash')
    // `npm link` writes here, and not to the machine's own prefix.
    const prefix = scratch()
    options = {
      cwd: scratch(),
      env: {
        PATH: join(prefix, 'bin') + delimiter + process.env.PATH,
        XDG_CONFIG_HOME: prefix,
        npm_config_prefix: prefix,
        npm_config_prefer_offline: 'true',
        npm_config_audit: 'false'
      }
    }
    const sh = code => bash(code.replace(/\/path\/to\/argdef-.*\.tgz/, tarball()))
    follow(TUTORIAL, { ...runnersFor(options), sh })
  })

  it('completes in bash as its table says', () => {
    const rows = [...read(TUTORIAL).matchAll(/^\| `(jot .*)<Tab>` \| (.*) \|$/gm)]
    assert.ok(rows.length > 0)
    for (const [, line, shown] of rows) {
      const offered = bash(`
        eval "$(jot --completion bash)"
        COMP_LINE='${line}' COMP_POINT=${line.length} COMP_TYPE=9
        "$(complete -p jot | sed 's/.*-F \\([^ ]*\\).*/\\1/')" jot '${line.split(' ').at(-1)}' || true
        echo "\${COMPREPLY[@]}"`)
      assert.equal(squeezed(offered), shown.replace(/[`,]/g, ''), line)
    }
  })

  it('can be unlinked as it says', () => {
    assert.equal(bash('npm unlink --global >/dev/null; ls "$npm_config_prefix/bin"'), '')
  })
})

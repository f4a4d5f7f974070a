import assert from 'node:assert/strict'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { configCommand } from 'argdef/commands'
import { configFiles } from 'argdef/config'
import { duration, integer, json, path } from 'argdef/setters'
import { invoke } from 'argdef/testing'
import { words } from '../support/parsing.js'
import { scratch } from '../support/process.js'

export const USER = 'xdg/acme/config.json'
export const PROJECT = 'repo/.acmerc.json'

const run = values => values

export const OPTIONS = [
  { name: 'profile', env: 'ACME_PROFILE' },
  { name: 'config', negatable: true },
  { name: 'aliases', keyed: true, hidden: true },
  { name: 'log-level', choices: ['info', 'debug'], renamedFrom: 'verbosity' },
  { name: 'name' },
  { name: 'token', secret: true, description: 'Your token.' }
]

export const DEPLOY = {
  name: 'deploy',
  aliases: ['d'],
  renamedFrom: 'push',
  options: [
    { name: 'region', choices: ['eu', 'us'] },
    { name: 'port', type: integer({ min: 1, max: 65535 }) },
    { name: 'tag', multiple: true },
    { name: 'force', type: Boolean },
    { name: 'wait', type: duration() },
    { name: 'out', type: path() },
    { name: 'data', type: json() },
    { name: 'cache.max-size', type: Number },
    { name: 'yes', type: Boolean, config: false }
  ],
  run
}

/** A program that runs in `repo/src` of a new folder with these files. `options` and `commands` add to its own. */
export function acme(contents = {}, { options = [], commands = [], finding, env, ...fields } = {}) {
  const top = scratch({ 'repo/.git': '', 'repo/src/keep': '', ...contents })
  const cwd = join(top, 'repo/src')
  const files = configFiles({ name: 'acme', profile: 'profile', option: 'config', cwd, ...finding })
  const app = {
    name: 'acme',
    config: files,
    printResult: true,
    completion: true,
    options: [...OPTIONS, ...options],
    commands: [DEPLOY, ...commands, configCommand(files)],
    ...fields
  }
  const call = (line, settings) =>
    invoke(app, words(line), {
      ...settings,
      env: { XDG_CONFIG_HOME: join(top, 'xdg'), ...env, ...settings?.env }
    })
  const text = (name = USER) =>
    existsSync(join(top, name)) ? readFileSync(join(top, name), 'utf8') : undefined
  /** It must succeed, and say nothing on stderr. */
  async function ok(line, settings) {
    const { code, stdout, stderr } = await call(line, settings)
    assert.deepEqual({ code, stderr }, { code: 0, stderr: '' }, String(line))
    return stdout
  }
  return {
    app,
    top,
    call,
    ok,
    text,
    data: name => JSON.parse(text(name)),
    values: async (line = 'deploy') => JSON.parse(await ok(line)),
    /** It must fail with this message, and leave both files as they were. */
    async refuses(line, message, expected = 2) {
      const before = [text(), text(PROJECT)]
      const { code, stdout, stderr } = await call(line)
      assert.match(stderr, message)
      assert.deepEqual([code, stdout, text(), text(PROJECT)], [expected, '', ...before])
      return stderr
    }
  }
}

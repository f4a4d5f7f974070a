// node --test example/ship/dist/ship.test.js
import assert from 'node:assert/strict'
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { type TestContext, test } from 'node:test'
import { invoke } from 'argdef/testing'
import app from './app.js'

const signedIn = { env: { SHIP_TOKEN: 'demo' } }

async function emptyHome(context: TestContext) {
  const SHIP_HOME = await mkdtemp(join(tmpdir(), 'ship-'))
  context.after(() => rm(SHIP_HOME, { recursive: true }))
  return { SHIP_HOME }
}

test('every command but login needs a sign-in', async context => {
  const env = await emptyHome(context)
  for (const argv of [['build'], ['deploy', 'staging'], ['whoami']]) {
    const { code, stderr } = await invoke(app, argv, { env })
    assert.equal(code, 3)
    assert.match(stderr, /not signed in/)
  }
})

test('login asks until the token is right, and saves it', async context => {
  const env = await emptyHome(context)
  const { code, stderr } = await invoke(app, ['login'], { env, answers: ['hunter2', 'demo'] })
  assert.equal(code, 0)
  assert.equal(stderr.match(/Your token/g)?.length, 2)
  assert.doesNotMatch(stderr, /hunter2/)
  assert.equal((await invoke(app, ['whoami'], { env })).stdout, 'demo-user\n')
})

test('deploy asks for the target only on a terminal', async () => {
  const asked = await invoke(app, ['deploy', '-n', '--json'], { ...signedIn, answers: ['staging'] })
  assert.equal(JSON.parse(asked.stdout).target, 'staging')
  const { code, stderr } = await invoke(app, ['deploy'], signedIn)
  assert.equal(code, 2)
  assert.match(stderr, /missing required argument <target>/)
})

test('rollback asks first, and never assumes a yes', async () => {
  const rollback = (answers: string[], ...more: string[]) =>
    invoke(app, ['rollback', 'r41', ...more], { ...signedIn, answers })
  assert.equal((await rollback(['yes'])).stdout, 'The site is back at r41.\n')
  assert.equal((await rollback(['no'])).stdout, '')
  assert.equal((await rollback(['yes'], '--no-input')).code, 2)
})

test('errors obey --json', async () => {
  const typo = await invoke(app, ['build', '--mode', 'prdo', '--json'], signedIn)
  const [issue] = JSON.parse(typo.stderr).error.issues
  assert.deepEqual([typo.code, issue.code, issue.details.choices], [2, 'INVALID_VALUE', ['dev', 'prod']])
  const refused = await invoke(app, ['whoami', '--json', '--token', 'wrong'])
  assert.deepEqual([refused.code, JSON.parse(refused.stderr).error.code], [3, 'BAD_TOKEN'])
})

test('Ctrl-C discards the release and signs out', async () => {
  const signal = AbortSignal.timeout(300)
  const { code, stdout, stderr } = await invoke(app, ['deploy', 'production', '-v'], { ...signedIn, signal })
  assert.deepEqual([code, stdout], [130, ''])
  assert.match(stderr, /production is unchanged\.\nSigned out\.\n$/)
})

test('config set stores an alias and a profile', async context => {
  const { SHIP_HOME } = await emptyHome(context)
  const env = { SHIP_TOKEN: 'demo', XDG_CONFIG_HOME: SHIP_HOME }
  const ship = async (...argv: string[]) => (await invoke(app, argv, { env })).stdout
  await ship('config', 'set', 'aliases.news', 'build news.md')
  await ship('config', 'set', 'build.mode', 'prod', '--profile', 'live')
  assert.equal(await ship('news'), 'Built news.md for dev.\n')
  assert.equal(await ship('news', '--profile', 'live'), 'Built news.md for prod.\n')
})

test('a former name still works', async () => {
  const { stdout, stderr } = await invoke(app, ['build', '--define', 'a=1', '--json'], signedIn)
  assert.deepEqual(JSON.parse(stdout).variable, { a: '1' })
  assert.equal(stderr, 'warning: --define is deprecated; use --variable\n')
})

test('Tab offers the releases that the server has', async () => {
  const { stdout } = await invoke(app, ['--argdef-complete=1', ':rollback', ':r4'], signedIn)
  assert.match(stdout, /r41\tAdd the news\./)
})

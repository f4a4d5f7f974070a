// Signing in: the middleware that every command but `login` uses, and `login` itself.
import { existsSync } from 'node:fs'
import { mkdir, readFile, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { type Context, conceal, middleware } from 'argdef/cli'
import { shipCommand } from './base.js'
import { output } from './output.js'
import { connect, ShipError } from './server.js'

const tokenFile = (env: Context['env']) => join(env.SHIP_HOME ?? '.ship', 'token')

export async function savedToken(env: Context['env']): Promise<string> {
  if (existsSync(tokenFile(env))) return readFile(tokenFile(env), 'utf8')
  throw new ShipError('NOT_SIGNED_IN', 'you are not signed in; run "ship login", or set SHIP_TOKEN')
}

export const account = middleware({
  use: [output],
  options: [
    { name: 'token', env: 'SHIP_TOKEN', secret: true, description: 'Use this token, not the saved one.' }
  ],
  async setup({ token }, context) {
    // No error will show the saved token either.
    const client = await connect(token ?? conceal(context, await savedToken(context.env)))
    context.log(`Signed in as ${client.user}.`, 1)
    return { client }
  },
  async cleanup({ client, log }) {
    await client.close()
    log('Signed out.', 1)
  }
})

export const signedInCommand = shipCommand.with({ use: [account] })

export const login = shipCommand({
  name: 'login',
  description: 'Sign in, and save the token in $SHIP_HOME, or else in .ship.',
  options: [
    {
      name: 'token',
      env: 'SHIP_TOKEN',
      required: true,
      secret: true,
      prompt: 'Your token',
      // A token that the server refuses is asked for again.
      check: async token => (await connect(token)).close(),
      description: 'The token to save. On a terminal, it is asked for.'
    }
  ],
  async run({ token }, { env, print }) {
    const file = tokenFile(env)
    await mkdir(dirname(file), { recursive: true })
    await writeFile(file, token, { mode: 0o600 })
    print({ file }, `The token is saved in ${file}.`)
  }
})

export const whoami = signedInCommand({
  name: 'whoami',
  description: 'Show who is signed in.',
  run: (_values, { client: { user }, print }) => print({ user }, user)
})

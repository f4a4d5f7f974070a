import { ask, type ContextOf, type LineSoFar } from 'argdef/cli'
import { type account, savedToken, signedInCommand } from './account.js'
import { connect } from './server.js'

/** Tab asks the server, with the token that the line so far, the environment and the config give. */
async function releases(_prefix: string, { values }: LineSoFar<{ token?: string }>) {
  const client = await connect((await values()).token ?? (await savedToken(process.env)))
  const all = await client.releases().finally(() => client.close())
  return all.map(({ id, note }) => ({ value: id, description: note }))
}

async function restore(release: string, { client, print }: ContextOf<typeof account>) {
  await client.restore(release)
  print({ release }, `The site is back at ${release}.`)
}

export default signedInCommand({
  name: 'rollback',
  description: 'Go back to an earlier release.',
  // No config may choose the release, or agree for the user.
  options: [
    {
      name: 'release',
      positional: true,
      required: true,
      config: false,
      complete: releases,
      description: 'Its id.'
    },
    { name: 'yes', alias: 'y', type: Boolean, config: false, description: 'Do not ask first.' }
  ],
  async run({ release, yes }, context) {
    if (yes || (await ask(context, { prompt: `Go back to ${release}?`, type: Boolean })))
      await restore(release, context)
  }
})

import { command } from 'argdef/cli'
import { account, signIn } from './account.js'

/** Tab asks the server, with the token that the line so far, the environment and the config give. */
async function releases(_prefix, { values }) {
  const client = await signIn((await values()).token, process.env)
  const all = await client.releases().finally(() => client.close())
  return all.map(({ id, note }) => ({ value: id, description: note }))
}

export default command({
  name: 'rollback',
  description: 'Go back to an earlier release.',
  use: [account],
  options: [
    // No config may choose the release.
    {
      name: 'release',
      positional: true,
      required: true,
      config: false,
      complete: releases,
      description: 'Its id.'
    }
  ],
  async run({ release }, { client, print }) {
    await client.restore(release)
    print({ release }, `The site is back at ${release}.`)
  }
})

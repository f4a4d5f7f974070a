// Imported only when `ship deploy` is run or asked about.
import { command } from 'argdef/cli'
import { account } from './account.js'

export default command({
  name: 'deploy',
  description: 'Upload a build. Ctrl-C stops it, and leaves the site as it was.',
  use: [account],
  camelCase: true,
  options: [
    {
      name: 'target',
      positional: true,
      required: true,
      choices: ['staging', 'production'],
      prompt: 'Where to?',
      description: 'The server.'
    },
    { name: 'dry-run', alias: 'n', type: Boolean, description: 'Only list the files.' }
  ],
  // Reading `signal` makes Ctrl-C wait for this handler, so its `finally` runs.
  async run({ target, dryRun }, { client, signal, log, print }) {
    const files = await client.changedFiles()
    if (dryRun) return print({ target, files }, files.join('\n'))
    const release = await client.startRelease(target)
    try {
      for (const file of files) {
        log(`Uploading ${file}`)
        await release.upload(file, { signal })
      }
      await release.publish()
    } finally {
      if (await release.discardIfUnpublished()) log(`Stopped; ${target} is unchanged.`)
    }
    print({ target, files }, `Deployed ${files.length} files to ${target}.`)
  }
})

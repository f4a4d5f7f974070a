// Imported only when `ship deploy` is run or asked about.
import { pattern } from 'argdef/setters'
import { signedInCommand } from './account.js'

export default signedInCommand({
  name: 'deploy',
  description: 'Upload a build. Ctrl-C stops it, and leaves the site as it was.',
  options: [
    {
      name: 'target',
      positional: true,
      required: true,
      choices: ['staging', 'production'],
      prompt: 'Where to?',
      description: 'The server.'
    },
    { name: 'tag', type: pattern(/v\d+/), description: 'A name for the release, such as v2.' },
    { name: 'dry-run', alias: 'n', type: Boolean, description: 'Only list the files.' }
  ],
  // Reading `signal` makes Ctrl-C wait for this handler, so its `finally` runs.
  async run({ target, tag, dryRun }, { client, signal, log, print }) {
    const files = await client.changedFiles()
    if (dryRun) return print({ target, files }, files.join('\n'))
    const release = await client.startRelease(target, tag)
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

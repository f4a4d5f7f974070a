import { json } from 'argdef/setters'
import { signedInCommand } from './account.js'

export const build = signedInCommand({
  name: 'build',
  aliases: ['b'],
  description: 'Build the site on the server.',
  options: [
    {
      name: 'pages',
      positional: true,
      multiple: true,
      complete: 'file',
      description: 'Build only these pages.'
    },
    {
      name: 'mode',
      alias: 'm',
      choices: ['dev', 'prod'],
      choiceDescriptions: { dev: 'Keep the pages readable.', prod: 'Make the pages small.' },
      defaultValue: 'dev',
      description: 'How much to optimise.'
    },
    // `--define` and the config key `define` still work, with a warning.
    {
      name: 'variable',
      renamedFrom: 'define',
      alias: 'D',
      keyed: true,
      description: 'Set a template variable.'
    },
    { name: 'menu', type: json<string[]>(), description: 'The pages of the menu, as a JSON array.' },
    {
      name: 'cache',
      type: Boolean,
      negatable: true,
      defaultValue: true,
      description: 'Reuse unchanged pages.'
    }
  ],
  examples: [{ description: 'Build one page for production', command: '$0 build --mode prod index.md' }],
  async run({ pages, mode, variable, menu, cache }, { client, print }) {
    const built = await client.build({ pages, mode, variable, menu, cache })
    print(built, `Built ${built.pages.join(', ')} for ${mode}.`)
  }
})

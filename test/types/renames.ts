import { define, parse } from 'argdef'
import { command } from 'argdef/cli'
import { typeOf } from './expect.js'

typeOf(
  parse([
    { name: 'environment', renamedFrom: 'stage', required: true },
    { name: 'out', renamedFrom: ['dest', 'target'] },
    { name: 'minify-syntax', type: Boolean, hiddenAliases: ['minifySyntax'] }
  ])
).is<{ environment: string; out?: string; 'minify-syntax': boolean }>()

define([
  { name: 'a', renamedFrom: 'old', hiddenAliases: ['unseen'], aliases: ['also'] },
  // @ts-expect-error another option has this name
  { name: 'b', renamedFrom: 'a' },
  // @ts-expect-error another option had it
  { name: 'c', renamedFrom: ['fine', 'old'] },
  // @ts-expect-error the old name is still in use
  { name: 'old' },
  // @ts-expect-error it is another's alias
  { name: 'd', hiddenAliases: ['also'] },
  // @ts-expect-error it is another's hidden alias
  { name: 'e', aliases: ['unseen'] },
  // @ts-expect-error it was not renamed
  { name: 'f', renamedFrom: 'f' },
  // @ts-expect-error a spelling is shown or hidden
  { name: 'h', aliases: ['both'], hiddenAliases: ['both'] },
  // @ts-expect-error a rule uses the new name
  { name: 'g', conflicts: 'fine' }
])

command({
  name: 'app',
  commands: [
    command({ name: 'deploy', renamedFrom: 'ship' }),
    { name: 'lazy', renamedFrom: ['idle'], load: () => ({ default: command({ name: 'lazy' }) }) }
  ]
})

// The program that the shells complete. The scripts in fixtures were written for it.

/** Each starts with a letter of its own, so that one letter and a Tab choose it. */
export const AWKWARD = [
  'a two  words',
  "b it's",
  'c "quoted"',
  'd$(touch RAN)',
  'e`touch RAN`',
  'f*?[x]{a,b}',
  'g!!bang',
  'h:colon:s',
  'i=equal=s',
  'j\\back\\\\slash',
  'k; touch RAN & <a> |b #c',
  'l 100%41 $HOME',
  'm日本語 é ‘x’',
  'n@host',
  "'opens'",
  '"opens"',
  '~tilde',
  '-x.y'
]

const build = {
  name: 'build',
  aliases: ['b'],
  description: 'Build it.',
  options: [
    {
      name: 'mode',
      alias: 'm',
      choices: ['dev', 'prod'],
      description: 'First line\nsecond\tC:\\temp \x1b[1m'
    },
    { name: 'more', type: Boolean, description: 'Costs $(touch RAN).' },
    { name: 'moth', type: Boolean, hidden: true },
    { name: 'tags', separator: ',', choices: ['red', 'green'] },
    { name: 'color', attachedOnly: true, choices: ['always', 'never'] },
    { name: 'file', alias: 'f', complete: 'file' },
    { name: 'out', alias: 'o', complete: 'directory' },
    { name: 'pick', lazyMultiple: true, dashValue: true, complete: async () => AWKWARD },
    { name: 'tilde', choices: ['~root'] },
    { name: 'twin', complete: () => ['same start 1', 'same start 2'] },
    {
      name: 'noisy',
      complete() {
        process.stdout.write('word\tstray\t\nend\nno line break')
        console.error('NOISE')
        setTimeout(() => console.log('word\tlate\t'))
        return ['quiet']
      }
    },
    { name: 'broken', complete: () => Promise.reject(new Error('NOISE')) }
  ]
}

export const app = {
  name: 'prog',
  completion: true,
  options: [{ name: 'verbose', alias: 'v', count: true }],
  commands: [
    build,
    {
      name: 'deploy',
      load: async () => ({
        default: {
          name: 'deploy',
          caseInsensitive: true,
          options: [
            { name: 'label', positional: true },
            { name: 'target', positional: true, choices: ['staging'] },
            { name: 'force', type: Boolean }
          ]
        }
      })
    },
    { name: 'two words', options: [{ name: 'inner', type: Boolean }] },
    { name: 'unloadable', load: () => Promise.reject(new Error('NOISE')) }
  ]
}

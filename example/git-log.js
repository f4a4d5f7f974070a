// node example/git-log.js -5 --oneline --decorate -Sparse --author=Ada main topic -- lib -odd.txt
import { parse } from 'argdef'
import { date, integer } from 'argdef/setters'

const options = [
  { name: 'max-count', alias: 'n', type: integer({ min: 0 }), numberShorthand: true },
  { name: 'oneline', type: Boolean, implies: { format: 'oneline' } },
  { name: 'format', aliases: ['pretty'], attachedOnly: true, defaultValue: 'medium' },
  { name: 'decorate', choices: ['short', 'full'], attachedOnly: true, bareValue: 'short', negatable: true },
  { name: 'since', aliases: ['after'], type: date() },
  { name: 'author', lazyMultiple: true },
  { name: 'S' },
  { name: 'revisions', positional: true, multiple: true, defaultValue: ['HEAD'] },
  { name: 'paths', rest: true }
]

console.log(parse(options, { camelCase: true }))

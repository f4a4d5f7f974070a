// Prints the accuracy table of docs/import.md. Run `npm run build` first.
import { measure } from './import-measure.js'
import { outputOf, PROGRAMS } from './import-programs.js'

const total = { listed: 0, found: 0, right: 0, invented: 0 }
const remarks = []
console.log('| program | version | listed | found | right about a value | invented |')
console.log('| --- | --- | ---: | ---: | ---: | ---: |')
for (const program of PROGRAMS) {
  const version = /\d+\.\d+(\.\d+)?/.exec(outputOf(program.version))?.[0]
  if (!version) {
    remarks.push(`${program.name} is not installed`)
    continue
  }
  const { listed, missed, wrong, invented } = measure(program)
  const found = listed.length - missed.length
  const row = { listed: listed.length, found, right: found - wrong.length, invented: invented.length }
  for (const key in total) total[key] += row[key]
  console.log(`| ${[program.name, version, ...Object.values(row)].join(' | ')} |`)
  for (const [kind, spellings] of Object.entries({ missed, wrong, invented })) {
    if (spellings.length > 0) remarks.push(`${program.name}, ${kind}: ${spellings.join(', ')}`)
  }
}
const share = count => `${count} (${((100 * count) / total.listed).toFixed(1)}%)`
console.log(
  `| all | | ${total.listed} | ${share(total.found)} | ${share(total.right)} | ${total.invented} |\n`
)
for (const remark of remarks) console.log(remark)

// Prints the accuracy tables of docs/import.md. Run `npm run build` first.
// Name sets, such as `further`, to measure only those.
import { measure } from './import-measure.js'
import { FURTHER_PROGRAMS, LAST_PROGRAMS, outputOf, PROGRAMS } from './import-programs.js'

const SETS = { first: PROGRAMS, further: FURTHER_PROGRAMS, last: LAST_PROGRAMS }

function printTable(programs) {
  const total = { listed: 0, found: 0, right: 0, invented: 0, silent: 0, warnings: 0 }
  const remarks = []
  console.log(
    '| program | version | listed | found | right about a value | invented | silently wrong | warnings |'
  )
  console.log('| --- | --- | ---: | ---: | ---: | ---: | ---: | ---: |')
  for (const program of programs) {
    const version = /\d+\.\d+(\.\d+)?/.exec(outputOf(program.version))?.[0]
    if (!version) {
      remarks.push(`${program.name} is not installed`)
      continue
    }
    const { listed, missed, wrong, invented, silent, warnings } = measure(program)
    const found = listed.length - missed.length
    const row = [listed.length, found, found - wrong.length, invented.length, silent.length, warnings]
    for (const [at, key] of Object.keys(total).entries()) total[key] += row[at]
    console.log(`| ${[program.name, version, ...row].join(' | ')} |`)
    for (const [kind, spellings] of Object.entries({ missed, wrong, invented, silent })) {
      if (spellings.length > 0) remarks.push(`${program.name}, ${kind}: ${spellings.join(', ')}`)
    }
  }
  console.log(`| all | | ${Object.values(total).join(' | ')} |\n`)
  for (const remark of remarks) console.log(remark)
}

for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SETS)) printTable(SETS[name])

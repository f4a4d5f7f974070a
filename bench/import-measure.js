// Compares what `argdef import` reads from a program's help with what the program itself says.
import { readHelp } from '../build/lib/tools/import/read-help.js'
import { helpOf } from './import-programs.js'

/** A word shaped like an option that starts a column, or follows a comma or a letter such as `-a`. */
const CANDIDATE = /(?<=^| {2}|, ?|(?:^| )-\w )(?:--?(?:\[no-\])?\w[\w.-]*\w|-[\w?#:](?![\w-]))/g

/** The candidates on the lines that start with a hyphen, each with the numbers of its lines. */
function candidatesIn(text) {
  const lines = new Map()
  text.split('\n').forEach((line, at) => {
    const words = /^[ \t]{0,10}-\S/.test(line) ? (line.trim().match(CANDIDATE) ?? []) : []
    for (const word of words.flatMap(each => [each.replace('[no-]', ''), each.replace('[no-]', 'no-')]))
      lines.set(word, [...(lines.get(word) ?? []), at + 1])
  })
  return lines
}

/** What each imported spelling takes. `prefixOf` gives the hyphens of a long name. */
function spellingsOf(definitions, prefixOf) {
  const takes = new Map()
  for (const definition of definitions) {
    if (definition.positional || definition.rest) continue
    const isFlag = definition.type === 'Boolean' || definition.count
    for (const name of [definition.name, definition.alias, ...(definition.aliases ?? [])].filter(Boolean)) {
      takes.set(
        name.length > 1 ? prefixOf(name) + name : `-${name}`,
        isFlag ? 'none' : definition.bareValue ? 'optional' : 'required'
      )
      if (definition.negatable && name.length > 1) takes.set(`--no-${name}`, 'none')
    }
  }
  return takes
}

export function measure(program) {
  const text = helpOf(program)
  const ask = program.ask()
  const { definitions, notes, parseOptions } = readHelp(text, true)
  const { singleDashLong } = parseOptions
  const candidates = candidatesIn(text)
  const imported = spellingsOf(definitions, name =>
    singleDashLong && candidates.has(`-${name}`) ? '-' : '--'
  )
  const truth = new Map(
    [...new Set([...candidates.keys(), ...imported.keys()])].map(each => [each, ask(each)])
  )
  const listed = [...candidates.keys()].filter(spelling => truth.get(spelling))
  const agrees = (read, real) => read === real || (real === 'not required' && read !== 'required')
  const missed = listed.filter(spelling => !imported.has(spelling))
  const wrong = listed.filter(each => imported.has(each) && !agrees(imported.get(each), truth.get(each)))
  const invented = [...imported.keys()].filter(spelling => !truth.get(spelling))
  const warned = new Set(notes.map(note => note.line))
  return {
    listed,
    missed,
    wrong: wrong.map(each => `${each} (read as ${imported.get(each)}, is ${truth.get(each)})`),
    invented,
    silent: [...missed, ...wrong, ...invented].filter(
      each => !candidates.get(each)?.some(at => warned.has(at))
    ),
    warnings: notes.length
  }
}

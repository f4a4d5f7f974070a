// Compares what `argdef import` reads from a program's help with what the program itself says.
import { readHelp } from '../build/lib/tools/import/read-help.js'
import { helpOf } from './import-programs.js'

/** Every word shaped like an option in the first column of a line that starts with a hyphen. */
function candidatesIn(text) {
  const columns = text.match(/^ {1,8}-\S+(?: \S+)*/gm) ?? []
  const words = columns.flatMap(
    column => column.match(/(?<= )(?:--(?:\[no-\])?\w[\w.-]*\w|-[\w?#:](?![\w-]))/g) ?? []
  )
  return new Set(words.flatMap(word => [word.replace('[no-]', ''), word.replace('[no-]', 'no-')]))
}

/** What each imported spelling takes. */
function importedFrom(text) {
  const takes = new Map()
  for (const definition of readHelp(text).definitions) {
    if (definition.positional || definition.rest) continue
    const isFlag = definition.type === 'Boolean' || definition.count
    for (const name of [definition.name, definition.alias, ...(definition.aliases ?? [])].filter(Boolean)) {
      takes.set(
        name.length > 1 ? `--${name}` : `-${name}`,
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
  const imported = importedFrom(text)
  const candidates = candidatesIn(text)
  const truth = new Map([...new Set([...candidates, ...imported.keys()])].map(each => [each, ask(each)]))
  const listed = [...candidates].filter(spelling => truth.get(spelling))
  const agrees = (read, real) => read === real || (real === 'not required' && read !== 'required')
  return {
    listed,
    missed: listed.filter(spelling => !imported.has(spelling)),
    wrong: listed
      .filter(spelling => imported.has(spelling) && !agrees(imported.get(spelling), truth.get(spelling)))
      .map(spelling => `${spelling} (read as ${imported.get(spelling)}, is ${truth.get(spelling)})`),
    invented: [...imported.keys()].filter(spelling => !truth.get(spelling))
  }
}

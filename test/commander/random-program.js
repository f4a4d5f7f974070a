// Random commander programs as source text, and random lines for them.

const WORDS = ['alpha', 'beta', 'gamma', 'delta', 'dry-run', 'out', 'mode', 'tag', 'color', 'level']
const LETTERS = [...'abcdefgijk']
const COMMANDS = ['build', 'serve', 'clean', 'add', 'list']

/** It gives `{ source, tree }`. The source is the body of a function of commander's exports, which returns the program. */
export function randomProgram({ chance, pick, below }) {
  const lines = []
  let count = 0

  function randomOption(id, taken) {
    const word = pick(WORDS.filter(each => !taken.includes(each)))
    const letter = chance(0.6) ? pick(LETTERS.filter(each => !taken.includes(each))) : undefined
    taken.push(word, letter)
    const kind = pick([
      'flag',
      'flag',
      'value',
      'value',
      'value',
      'optional',
      'variadic',
      'variadic optional',
      'no',
      'pair'
    ])
    const long = `--${kind === 'no' ? 'no-' : ''}${word}`
    const value =
      { value: ' <v>', optional: ' [v]', variadic: ' <v...>', 'variadic optional': ' [v...]' }[kind] ?? ''
    const hasChoices = value !== '' && chance(0.25)
    const calls = [
      hasChoices && ".choices(['x', 'y'])",
      value && !hasChoices && chance(0.15) && '.argParser(text => text.length)',
      kind === 'value' &&
        chance(0.2) &&
        (hasChoices ? ".default('x')" : pick([".default('x')", '.default(3)'])),
      kind === 'value' && chance(0.15) && '.makeOptionMandatory()'
    ].filter(Boolean)
    lines.push(
      `${id}.addOption(new Option('${letter ? `-${letter}, ` : ''}${long}${value}')${calls.join('')})`
    )
    const flags = [long, ...(letter ? [`-${letter}`] : [])]
    if (kind === 'pair') {
      const short = chance(0.3) && !taken.includes('N') ? '-N' : undefined
      if (short) taken.push('N')
      lines.push(`${id}.option('${short ? '-N, ' : ''}--no-${word}')`)
      flags.push(`--no-${word}`, ...(short ? [short] : []))
    }
    return { word, flags, takesValue: value !== '' }
  }

  function randomCommand(id, depth, parent) {
    // Now and then a subcommand repeats a spelling of its parent.
    const taken = parent && chance(0.9) ? [...parent.taken] : []
    const node = { taken, options: [], commands: new Map(), parent }
    for (
      let left = below(4);
      left > 0 && taken.filter(each => WORDS.includes(each)).length < WORDS.length;
      left--
    )
      node.options.push(randomOption(id, taken))
    const isGroup = depth < 2 && chance(depth === 0 ? 0.65 : 0.2)
    node.isPositional = isGroup && chance(0.25)
    if (node.isPositional) lines.push(`${id}.enablePositionalOptions()`)
    const names = isGroup ? COMMANDS.filter(() => chance(0.5)) : []
    const defaultName = chance(0.25) ? names[0] : undefined
    for (const name of names) {
      if (name !== defaultName && chance(0.1)) {
        lines.push(`${id}.command('${name}', 'Runs elsewhere.')`)
        node.commands.set(name, { options: [], commands: new Map(), parent: node })
        continue
      }
      const child = `c${++count}`
      lines.push(`const ${child} = ${id}.command('${name}', { isDefault: ${name === defaultName} })`)
      const made = randomCommand(child, depth + 1, node)
      node.commands.set(name, made)
      if (chance(0.2)) {
        lines.push(`${child}.alias('${name}2')`)
        node.commands.set(`${name}2`, made)
      }
      if (name === defaultName) node.options.push(...made.options)
    }
    if (names.length > 0 && chance(0.8)) return node
    const declared =
      names.length > 0 ? '' : pick(['', '', '<a>', '[a]', '<a> [b]', '[a...]', '<a> <b...>', '[a] <b>'])
    if (declared) lines.push(`${id}.arguments('${declared}')`)
    if (chance(0.3)) lines.push(`${id}.allowExcessArguments(${chance(0.5)})`)
    if (chance(0.12)) lines.push(`${id}.allowUnknownOption()`)
    if (names.length === 0 && (!parent || parent.isPositional) && chance(0.3))
      lines.push(`${id}.passThroughOptions()`)
    lines.push(`${id}.action(act)`)
    return node
  }

  const tree = randomCommand('program', 0)
  return { source: `const program = new Command('prog')\n${lines.join('\n')}\n`, tree }
}

export function randomLine({ chance, pick, below }, tree) {
  const words = []
  const value = () => pick(['x', 'x', 'x', 'y', 'y', 'z', 'file.txt', '7', '-5', '-q', '--what'])
  for (let node = tree; node; ) {
    for (let left = below(3); left > 0; left--) {
      const owner = node.parent && chance(0.25) ? node.parent : node
      const option = pick(owner.options)
      if (!option || chance(0.06)) {
        if (chance(0.3)) words.push(pick(['--nope', '-z', `--${pick(WORDS)}`, `--no-${pick(WORDS)}`]))
        continue
      }
      const flag = pick(option.flags)
      if (!option.takesValue || chance(0.1)) words.push(flag)
      else if (chance(0.25)) words.push(flag + (flag.startsWith('--') ? '=' : '') + value())
      else words.push(flag, value(), ...(chance(0.15) ? [value()] : []))
    }
    const name = node.commands.size > 0 && chance(0.9) ? pick([...node.commands.keys()]) : undefined
    if (name) words.push(name)
    else
      for (let left = below(3); left > 0; left--)
        words.splice(chance(0.7) ? words.length : words.length - 1, 0, pick(['one', 'two', 'x']))
    node = node.commands.get(name)
  }
  if (chance(0.08)) words.push('--', value())
  return words
}

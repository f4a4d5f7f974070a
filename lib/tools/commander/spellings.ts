// Gives each option and argument a name that argdef accepts, beside those of its command and the parents.

import { camelCaseKey, canBeTyped } from '../../engine/definitions/spellings.js'
import { isOneCharacter } from '../../text/characters.js'
import type { Draft } from './ported.js'

export class Spellings {
  /** `flags` are those that an earlier option takes first, and `keys` those of all the options so far. */
  constructor(
    private readonly flags = new Set<string>(),
    private readonly keys = new Set<string>()
  ) {}

  /** Commander reads a parent's options out of the whole line, unless they are positional. `outer` are the parent's own spellings. */
  forSubcommand(outer: Spellings, isPositional: boolean): Spellings {
    return new Spellings(new Set((isPositional ? outer : this).flags), new Set(this.keys))
  }

  copy(): Spellings {
    return new Spellings(new Set(this.flags), new Set(this.keys))
  }

  /** Those of the flags that reach this option. */
  claim(flags: readonly (string | undefined)[]): string[] {
    const free = flags.filter(
      (flag): flag is string =>
        !!flag && !this.flags.has(flag) && /^--?[^-]/.test(flag) && canBeTyped(withoutHyphens(flag))
    )
    for (const flag of free) this.flags.add(flag)
    return free
  }

  isFree(name: string): boolean {
    return !this.keys.has(camelCaseKey(name))
  }

  /** The wanted name if its key is free, and else one with the suffix. */
  name(wanted: string, suffix: string): string {
    let name = wanted
    for (let count = 1; !this.isFree(name) || camelCaseKey(name) === ''; count++)
      name = `${wanted}-${suffix}${count > 1 ? count : ''}`
    this.keys.add(camelCaseKey(name))
    return name
  }

  /** The first flag gives the name. */
  spell(flags: readonly string[]): Pick<Draft, 'name' | 'alias' | 'aliases'> {
    const words = [...new Set(flags.map(withoutHyphens))]
    const name = this.name(words[0]!, 'option')
    const others = words.filter(word => word !== name)
    const alias = others.find(word => isOneCharacter(word) && /\D/.test(word))
    const aliases = others.filter(word => word !== alias)
    return { name, ...(alias && { alias }), ...(aliases.length > 0 && { aliases }) }
  }
}

export function withoutHyphens(flag: string): string {
  return flag.replace(/^--?/, '')
}

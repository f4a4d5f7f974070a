// A loader makes 1.1 of YAML's `1.10`, and 1234 of `01234`. This finds such numbers in the text again, whatever its format.

import type { Layer } from '../model/config.js'

/** A key, a quoted text, a comment, or any other word. */
const TOKEN =
  /["']?([\w$.-]{1,200})["']?[ \t]*(?::(?![\w/])|=)|"[^"\n]*"|'[^'\n]*'|(?<!\S)(?:#|\/\/).*|([^\s,;[\]{}()"':=]+)/g

const NUMBER = /^[+-]?(0[xob][\da-f_]+|(\d[\d_]*\.?[\d_]*|\.\d[\d_]*)(e[+-]?\d+)?|\.inf|\.nan)$/i

type Spellings = Map<string, Set<string>>

export function numberSpellings(readText: () => string): NonNullable<Layer['spellingsOf']> {
  let spellings: Spellings | undefined
  return (key, number) => {
    spellings ??= spellingsIn(readText())
    const underKey = spellings.get(`${number} ${lastPart(key)}`)
    if (underKey) return [...underKey]
    // An anchor or a variable may have brought it from elsewhere, and then it is only certain if nothing spells it oddly.
    const elsewhere = [...(spellings.get(`${number}`) ?? [])]
    return elsewhere.some(each => each !== String(number)) ? [String(number), ...elsewhere] : []
  }
}

/** By the number with the last key before it, and by the number alone. */
function spellingsIn(text: string): Spellings {
  const spellings: Spellings = new Map()
  let key = ''
  for (const [, name, word] of text.matchAll(TOKEN)) {
    if (name !== undefined) key = lastPart(name)
    if (word === undefined || !NUMBER.test(word)) continue
    for (const number of valuesOf(word))
      for (const id of [`${number} ${key}`, `${number}`])
        spellings.set(id, (spellings.get(id) ?? new Set<string>()).add(word))
  }
  return spellings
}

/** In TOML, `a.b` is `b` in the table `a`. */
function lastPart(key: string): string {
  return key.slice(key.lastIndexOf('.') + 1)
}

/** YAML 1.1 reads a leading zero as octal. */
function valuesOf(word: string): number[] {
  const digits = word.replace(/^[+-]|_/g, '').replace(/\.inf/i, 'Infinity')
  const sign = word.startsWith('-') ? -1 : 1
  return [Number(digits), ...(/^0[0-7]+$/.test(digits) ? [Number.parseInt(digits, 8)] : [])].map(
    each => sign * each
  )
}

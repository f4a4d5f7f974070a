// A placeholder is disguised: each of its ASCII characters is replaced by one from a private area of Unicode.
// So neither the shell's grammar nor argdef's finds a `<`, a space, a comma or an `=` in it, every piece of it
// can be recognised, and all offsets stay as they are.

import { printable } from '../../text/printable.js'

const PRIVATE_AREA = 0xf780

export function disguise(text: string): string {
  return text.replace(/[\0-\x7f]/g, character => String.fromCharCode(character.charCodeAt(0) + PRIVATE_AREA))
}

export function reveal(text: string): string {
  return text.replace(/[\uf780-\uf7ff]/g, character =>
    String.fromCharCode(character.charCodeAt(0) - PRIVATE_AREA)
  )
}

/** For text that is about to be printed. A control character in a placeholder is escaped as it is revealed. */
export function revealPrintable(text: string): string {
  return text.replace(/[\uf780-\uf7ff]+/g, placeholder => printable(reveal(placeholder)))
}

export function hasPlaceholder(text: string): boolean {
  return /[\uf780-\uf7ff]/.test(text)
}

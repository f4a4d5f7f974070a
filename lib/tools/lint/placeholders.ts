// A placeholder is disguised: each of its ASCII characters is replaced by one from a private area of Unicode.
// So neither the shell's grammar nor argdef's finds a `<`, a space, a comma or an `=` in it, every piece of it
// can be recognised, and all offsets stay as they are.

const PRIVATE_AREA = 0xf780

export function disguise(text: string): string {
  return text.replace(/[\0-\x7f]/g, character => String.fromCharCode(character.charCodeAt(0) + PRIVATE_AREA))
}

export function reveal(text: string, shown: (character: string) => string = String): string {
  return text.replace(/[\uf780-\uf7ff]/g, character =>
    shown(String.fromCharCode(character.charCodeAt(0) - PRIVATE_AREA))
  )
}

export function hasPlaceholder(text: string): boolean {
  return /[\uf780-\uf7ff]/.test(text)
}

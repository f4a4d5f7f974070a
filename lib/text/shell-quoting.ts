// A program's name as a literal of each shell.

export function quoteForSh(text: string): string {
  return `'${text.replaceAll("'", "'\\''")}'`
}

export function quoteForFish(text: string): string {
  return `'${text.replace(/['\\]/g, '\\$&')}'`
}

/** PowerShell also ends a string at a typographic quote. */
export function quoteForPowerShell(text: string): string {
  return `'${text.replace(/['\u2018-\u201b]/g, '$&$&')}'`
}

export function quoteForNushell(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&')}"`
}

/** Each program has functions of its own, since their scripts may come from different releases. */
export function functionName(name: string): string {
  return `_argdef_${name.replace(/[^a-z\d]/gi, character => `_${character.charCodeAt(0).toString(16)}_`)}`
}

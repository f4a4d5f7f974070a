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

import lodashCamelCase from 'lodash.camelcase'

/** lodash's camel case. Lower-case words and hyphens, the usual name, get there without starting lodash. */
export function camelCase(name: string): string {
  let key = ''
  let copied = 0
  for (let at = 0; at < name.length; at++) {
    if (isLowerCase(name.charCodeAt(at))) continue
    const next = name.charCodeAt(at + 1)
    if (at === 0 || name[at] !== '-' || !isLowerCase(next)) return lodashCamelCase(name)
    key += name.slice(copied, at) + String.fromCharCode(next - 32)
    copied = at + 2
  }
  return copied === 0 ? name : key + name.slice(copied)
}

function isLowerCase(code: number): boolean {
  return code >= 97 && code <= 122
}

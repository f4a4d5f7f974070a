/** `log-level` and `logLevel` give `log_level`. Digits stay with the letters before them, as in `ipv4`. */
export function snakeCase(name: string): string {
  return name.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])|[^\w\x80-\uffff]+/g, '_').toLowerCase()
}

// `JSON.parse`, with a message that gives the place. The engines' own messages differ, often lack
// the place, and quote the text, which may hold a secret.

export function parseJson(text: string, preface: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    const [offset, expected] = findFault(text)
    const lines = text.slice(0, offset).split(/\r\n|\r|\n/)
    const place = `line ${lines.length}, column ${lines.at(-1)!.length + 1}`
    throw new SyntaxError(
      `${preface}: ${offset < text.length ? '' : 'it ends early; '}${habitAt(text, offset) ?? expected} at ${place}`
    )
  }
}

/** What people write in JSON out of habit. */
function habitAt(text: string, offset: number): string | undefined {
  if (text.startsWith('//', offset) || text.startsWith('/*', offset)) return 'a comment is not allowed'
  if (text.startsWith('```', offset)) return 'a Markdown fence is not allowed'
  const closes = text[offset] === '}' || text[offset] === ']'
  return closes && text.slice(0, offset).trimEnd().endsWith(',')
    ? 'a comma is not allowed before the bracket'
    : undefined
}

function findFault(text: string): [offset: number, expected: string] {
  let at = 0
  const match = (expression: RegExp): boolean => {
    expression.lastIndex = at
    const found = expression.test(text)
    if (found) at = expression.lastIndex
    return found
  }
  const take = (expression: RegExp): boolean => match(/[ \t\r\n]*/y) && match(expression)
  const takeString = (): string | undefined => {
    while (match(/[^"\\\0-\x1f]+|\\["\\/bfnrt]|\\u[\da-fA-F]{4}/y));
    if (match(/"/y)) return undefined
    return text[at] === '\\'
      ? 'expected a valid escape (a backslash is written \\\\)'
      : 'expected a closing quote'
  }
  const closers: RegExp[] = []
  const endOfObject = /\}/y
  const endOfArray = /\]/y
  for (;;) {
    if (closers.at(-1) === endOfObject) {
      const fault = take(/"/y) ? takeString() : 'expected a key in double quotes'
      if (fault) return [at, fault]
      if (!take(/:/y)) return [at, 'expected a colon']
    }
    if (take(/[[{]/y)) {
      const closer = text[at - 1] === '{' ? endOfObject : endOfArray
      if (!take(closer) && closers.push(closer)) continue
    } else if (take(/"/y)) {
      const fault = takeString()
      if (fault) return [at, fault]
    } else if (!take(/true|false|null|-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?/y))
      return [at, 'expected a value']
    while (closers.length > 0 && take(closers.at(-1)!)) closers.pop()
    if (closers.length === 0) {
      take(/(?:)/y)
      return [at, 'expected nothing more']
    }
    if (!take(/,/y)) return [at, 'expected a comma or a closing bracket']
  }
}

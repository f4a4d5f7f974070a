// What to write in place of a field that does not exist, or of a type that is given by its name.

import type { Definition } from './definition.js'

/** What other parsers call the fields. */
interface Synonyms {
  default: 'defaultValue'
  short: 'alias'
  long: 'name'
  desc: 'description'
  describe: 'description'
  help: 'description'
  enum: 'choices'
  array: 'multiple'
  demandOption: 'required'
  coerce: 'type'
  parse: 'type'
  validate: 'check'
}

/** The word, and the word without each one of its letters. */
type Shortened<Word, Before extends string = '', Found = Word> = Word extends `${infer Letter}${infer Rest}`
  ? Shortened<Rest, `${Before}${Letter}`, Found | `${Before}${Rest}`>
  : Found

/** Two words share a shortened form if a letter is missing, added, changed or moved. */
type Near<Typed extends string, Known extends string = keyof Definition> = Known extends unknown
  ? [Shortened<Lowercase<Typed>> & Shortened<Lowercase<Known>>] extends [never]
    ? never
    : Known
  : never

type Meant<Name extends string> = Name extends keyof Synonyms ? Synonyms[Name] : Near<Name>

export type UnknownFieldFault<Name extends string> = `${Name} is not a field of a definition; ${[
  Meant<Name>
] extends [never]
  ? "a program's own data goes under meta"
  : `did you mean ${Meant<Name>}?`}`

export type TypeNameFault<Name extends string> =
  Lowercase<Name> extends 'string' | 'number' | 'boolean'
    ? `a type is not written as text; write type: ${Capitalize<Lowercase<Name>>}, without quotes`
    : 'a type is not written as text; write a function such as String, Number or Boolean, without quotes'

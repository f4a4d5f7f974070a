// lodash's camel case at compile time, for ASCII names.

type CharactersOf<Text extends string, Found = never> = Text extends `${infer First}${infer Rest}`
  ? CharactersOf<Rest, Found | First>
  : Found

type Lower = CharactersOf<'abcdefghijklmnopqrstuvwxyz'>
type Upper = Uppercase<Lower>
type Digit = CharactersOf<'0123456789'>
type Break = CharactersOf<' !"#$%&()*+,-./:;<=>?@[\\]^_`{|}~'>
type Ascii = Lower | Upper | Digit | Break | "'"

type Class<Character> = Character extends Lower
  ? 'lower'
  : Character extends Upper
    ? 'upper'
    : Character extends Digit
      ? 'digit'
      : 'break'

/** A word starts after a break, where digits start or end, at `aB`, and at the `B` of `ABc`. */
type StartsWord<Before, Here, Rest extends string> = Before extends Here
  ? [Here, Rest] extends ['upper', `${Lower}${string}`]
    ? true
    : false
  : [Before, Here] extends ['upper', 'lower']
    ? false
    : true

type Join<
  Text extends string,
  Before = 'break',
  Key extends string = ''
> = Text extends `${infer Here}${infer Rest}`
  ? Here extends "'"
    ? Join<Rest, Before, Key>
    : Here extends Break
      ? Join<Rest, 'break', Key>
      : Join<
          Rest,
          Class<Here>,
          `${Key}${Key extends '' ? Lowercase<Here> : StartsWord<Before, Class<Here>, Rest> extends true ? Uppercase<Here> : Lowercase<Here>}`
        >
  : Key

/** A part between hyphens, or `never` if it is beyond ASCII. The compiler remembers a part that names share. */
type Part<Text extends string> =
  CharactersOf<Text> extends Lower ? Text : CharactersOf<Text> extends Ascii ? Join<Text> : never

type Parts<Name extends string> = Name extends `${infer First}-${infer Rest}`
  ? `${Part<First>}${Capitalize<Parts<Rest>>}`
  : Part<Name>

/** lodash also strips accents and splits at emoji, so a name beyond ASCII gives any `string`. */
export type CamelCase<Name extends string> = Name extends unknown
  ? string extends Name
    ? string
    : [Parts<Name>] extends [never]
      ? string
      : Uncapitalize<Parts<Name>>
  : never

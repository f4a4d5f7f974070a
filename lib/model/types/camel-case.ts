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

type JoinLowerCase<Name extends string> = Name extends `${infer Word}-${infer Rest}`
  ? `${Word}${Capitalize<JoinLowerCase<Rest>>}`
  : Name

/** lodash also strips accents and splits at emoji, so a name beyond ASCII gives any `string`. */
export type CamelCase<Name extends string> = string extends Name
  ? string
  : CharactersOf<Name> extends Lower | '-'
    ? Uncapitalize<JoinLowerCase<Name>>
    : CharactersOf<Name> extends Ascii
      ? Join<Name>
      : string

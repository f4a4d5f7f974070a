// Finds the names and spellings that two definitions of one array share.

import type { Field, ItemsOf, Literal } from './shared.js'

type NamesOf<D> = Literal<Field<D, 'name'> | ItemsOf<Field<D, 'renamedFrom'>>>
type AliasesOf<D> = Literal<ItemsOf<Field<D, 'alias' | 'aliases' | 'hiddenAliases'>>>
export type Unnamed = { name: string; positional: true; named?: false } | { rest: true }

/** What no two definitions may share. A positional has a name, but no spelling. */
type Claims<D> = `name ${NamesOf<D>}` | `spelling ${AliasesOf<D> | (D extends Unnamed ? never : NamesOf<D>)}`
/** `'3 spelling x'` for each claim. Plain strings, since the compiler walks objects again at every step. */
type PlacedClaims<All> = ItemsOf<{ [At in keyof All]: `${At & string} ${Claims<All[At]>}` }>
type ClaimOf<Placed> = Placed extends `${infer _At} ${infer Claim}` ? Claim : never
type PlaceOf<Placed> = Placed extends `${infer At} ${string}` ? At : never
type Claimants<Placed> = { [Each in Placed & string as ClaimOf<Each>]: PlaceOf<Each> }

/** Only runs where a claim is shared, to spare the first of its holders. */
type FirstOf<Places, Passed extends unknown[] = []> = `${Passed['length']}` extends Places
  ? `${Passed['length']}`
  : FirstOf<Places, [...Passed, unknown]>

type IsUnion<Member, Whole = Member> = Member extends unknown
  ? [Whole] extends [Member]
    ? false
    : true
  : never

/** The claims that an earlier definition has made. Worked out once for the array. */
type Clashes<Holders, Claim extends keyof Holders = keyof Holders> = Claim extends unknown
  ? Holders[Claim] extends infer Places extends string
    ? true extends IsUnion<Places>
      ? `${Exclude<Places, FirstOf<Places>>} ${Claim & string}`
      : never
    : never
  : never

/** Those of these texts that the definition at `At` cannot claim. */
export type Taken<Text extends string, Claim extends string, At, Clash> = [Clash] extends [never]
  ? never
  : Text extends unknown
    ? [Extract<`${At & string} ${Claim} ${Text}`, Clash>] extends [never]
      ? never
      : Text
    : never

export type ClashesIn<All> =
  number extends Field<All, 'length'> ? never : Clashes<Claimants<PlacedClaims<All>>>

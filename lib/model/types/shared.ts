// What the result types of `commandLineArgs` and `parse` are built from.

/** Shows an intersection or a mapped type as the plain object that it is. */
export type Flat<Type> = { [Key in keyof Type]: Type[Key] } & {}

/** The same, and with no name of its own for an editor or a user's declarations to show. */
export type Plain<Type> = Type extends unknown ? Flat<Type> : never

/** A property's type, or `undefined` where it is not written. */
export type Field<Type, Name extends string> = Type extends unknown
  ? Name extends keyof Type
    ? Type[Name]
    : undefined
  : never

export type ItemsOf<Value> = Value extends readonly (infer Item)[] ? Item : Value

export type Awaitable<Value> = Value | PromiseLike<Value>

/** The intersection of a union of `[Type]`. The brackets keep each type's own union whole. */
export type AllOf<Boxed> = (Boxed extends [infer Each] ? (each: Each) => void : never) extends (
  each: infer All
) => void
  ? All
  : never

/** What a definition's `type` gives, called or constructed as at run time. */
export type SetterResult<Type> = Type extends undefined
  ? string
  : Type extends DateConstructor
    ? Date
    : Type extends (input: never) => infer Result
      ? Result
      : Type extends new (
            input: never
          ) => infer Instance
        ? Instance
        : unknown

/** The strings that are known at compile time. */
export type Literal<Text> = Text extends string ? (string extends Text ? never : Text) : never

/** Infers `Given` from an argument, and then is the plain type, whose fields an editor offers and explains. */
export type Inferring<Given, Shown> = [Given, unknown] extends [never, unknown] ? Given : Shown

/** As `NoInfer`, but an editor does not show it. */
export type Known<Type> = [Type] extends [infer Same] ? Same : never

/**
 * A setter whose result the author may state. It is a conditional type, since the compiler puts off a generic call
 * that plainly gives a function until it has typed the handler. That also keeps it from guessing the result.
 */
export type StatedSetter<Value> = [Value] extends [infer Stated] ? Setter<Stated> : never

/** A plain function of one argument that also tells help its label and `unparse` its format. */
export interface Setter<Value> {
  (text: string): Value
  readonly typeLabel: string
  format(value: Value): string
}

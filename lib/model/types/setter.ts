/** A plain function of one argument that also tells help its label and `unparse` its format. */
export interface Setter<Value> {
  (text: string): Value
  readonly typeLabel: string
  format(value: Value): string
}

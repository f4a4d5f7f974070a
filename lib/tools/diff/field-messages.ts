// How a finding words a changed field.

import { isSameData } from '../../text/data.js'
import { excerpt, listed } from '../../text/printable.js'

const ADJECTIVES = ['required', 'hidden', 'negatable', 'secret', 'positional', 'deprecated']
const NOUNS = ['default', 'type', 'choices']

export function describeField(
  field: string,
  label: string,
  before: unknown,
  after: unknown,
  hidesValues: boolean
): string {
  const isNew = before === undefined
  const isSwitched = isNew !== (after === undefined)
  if (isSwitched && ADJECTIVES.includes(field)) return `${label} is ${isNew ? 'now' : 'no longer'} ${field}`
  if (isSwitched && field !== 'default' && (before ?? after) === true)
    return `${label} ${isNew ? 'now has' : 'no longer has'} ${field}`
  const subject = `${NOUNS.includes(field) ? 'the ' : ''}${field} of ${label}`
  if (field === 'nested') return `the options between the brackets of ${label} changed`
  if (hidesValues || isSameData(before, after)) return `${subject} changed`
  if (field === 'choices' && !isSwitched)
    return `${label} ${describeChoices(before as unknown[], after as unknown[])}`
  const [from, to] = [before, after].map(value =>
    value !== undefined ? asJson(value) : field === 'type' ? 'String' : 'none'
  )
  return `${subject} changed from ${from} to ${to}`
}

function describeChoices(before: unknown[], after: unknown[]): string {
  const onlyIn = (some: unknown[], others: unknown[]) => {
    const texts = new Set(others.map(each => JSON.stringify(each)))
    return some.filter(each => !texts.has(JSON.stringify(each))).map(asJson)
  }
  return Object.entries({ lost: onlyIn(before, after), gained: onlyIn(after, before) })
    .filter(([, choices]) => choices.length > 0)
    .map(([verb, choices]) => `${verb} the ${choices.length > 1 ? 'choices' : 'choice'} ${listed(choices)}`)
    .join(', and ')
}

function asJson(value: unknown): string {
  return excerpt(JSON.stringify(value), 80)
}

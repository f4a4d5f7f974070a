import { type Change, NO_LINE } from './change.js'
import { commandChanges } from './command-changes.js'
import { waysBelow, wayTo } from './lines.js'
import { optionChanges } from './option-changes.js'
import { type CommandPair, type Comparison, pathKeyOf } from './pairs.js'
import { findProof, type Proof } from './proof.js'
import { findRandomProof } from './random-lines.js'

export interface Finding {
  readonly pair: CommandPair
  readonly message: string
  readonly proof?: Proof | undefined
  /** Why a breaking change has no proof. */
  readonly unproven?: string | undefined
}

export function isBreaking({ proof, unproven }: Finding): boolean {
  return !!(proof ?? unproven)
}

/** The random lines for the whole program, and the fewest for each command. */
const [RANDOM_LINES, FEWEST_RANDOM_LINES] = [4000, 10]

/** The breaking ones come first. */
export async function findingsOf(comparison: Comparison): Promise<Finding[]> {
  const changes = new Map<CommandPair, Change[]>()
  for (const pair of comparison.pairs.values())
    changes.set(pair, [...(await commandChanges(comparison, pair)), ...optionChanges(comparison, pair)])
  const changesOnPath = (pair: CommandPair | undefined): Change[] =>
    pair ? [...changesOnPath(pair.parent), ...changes.get(pair)!] : []
  const subjects = new Map(
    Array.from(comparison.pairs, ([key, pair]) => [
      key,
      new Set(changesOnPath(pair).flatMap(({ subject }) => subject ?? []))
    ])
  )
  const findings = new Map<Change | undefined, Finding>()
  for (const change of [...changes.values()].flat())
    findings.set(change, await findingOf(comparison, change, subjects))

  const unforeseen = await unforeseenFinding(comparison, [...findings.values()])
  if (unforeseen) {
    const suspects = changesOnPath(unforeseen.pair).filter(({ trials }) => trials)
    const only = suspects.length === 1 ? suspects[0] : undefined
    findings.set(
      only,
      only ? { pair: only.pair, message: only.message, proof: unforeseen.proof } : unforeseen
    )
  }
  return [...findings.values()].sort((a, b) => Number(isBreaking(b)) - Number(isBreaking(a)))
}

async function findingOf(
  comparison: Comparison,
  change: Change,
  changed: Map<string, Set<string>>
): Promise<Finding> {
  const { pair, message, unproven } = change
  if (!change.trials) return { pair, message, unproven }
  const { proof, hadLine } = await findProof(comparison, change, changed)
  if (proof && !proof.isGuess) return { pair, message, proof }
  // What is only added is harmless until a line shows otherwise.
  const isUnchecked = !hadLine && change.subject !== undefined && !change.triesEveryWay
  return {
    pair,
    message,
    unproven: unproven ?? (proof ? NO_LINE.guess : isUnchecked ? NO_LINE.noLine : undefined)
  }
}

/** Tries random lines on the commands that some change concerns, unless a line is known to break them already. */
async function unforeseenFinding(comparison: Comparison, findings: Finding[]): Promise<Finding | undefined> {
  const changed = new Set(findings.map(({ pair }) => pair))
  const broken = new Set(findings.filter(({ proof }) => proof).map(({ pair }) => pair))
  const states = new Map<CommandPair | undefined, 'same' | 'changed' | 'broken'>([[undefined, 'same']])
  for (const pair of comparison.pairs.values()) {
    const above = states.get(pair.parent)!
    states.set(
      pair,
      above === 'broken' || broken.has(pair) ? 'broken' : changed.has(pair) ? 'changed' : above
    )
  }
  const count = [...states.values()].filter(state => state === 'changed').length
  const rounds = Math.max(FEWEST_RANDOM_LINES, RANDOM_LINES / count)
  for await (const way of count > 0 ? waysBelow(comparison, wayTo(comparison, comparison.before.root)) : []) {
    const pair = comparison.pairs.get(pathKeyOf(way.at(-1)!.command))
    const proof = pair && states.get(pair) === 'changed' && (await findRandomProof(comparison, way, rounds))
    // One is enough to fail the comparison, and the next would most likely have the same cause.
    if (proof) return { pair, message: 'one of the changes below, or several together, break a line', proof }
  }
  return undefined
}

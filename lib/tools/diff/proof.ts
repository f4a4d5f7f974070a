// Looks for a line that the old release accepts, and that the new one refuses or reads differently.
import { nearestSetting } from '../../cli/commands/tree.js'
import { standIn } from '../load/manifest-fields.js'
import type { Change } from './change.js'
import { completeLine, type Line, type Trial, type Way, waysBelow, wayTo } from './lines.js'
import { type Comparison, hasStandInSetter, pathKeyOf } from './pairs.js'
import { type Reading, read, type Symptom, symptomsOf } from './readings.js'

export interface Outcome extends Line {
  readonly next: Reading
  readonly symptoms: Symptom[]
}

export interface Proof extends Outcome {
  readonly symptom: Symptom
}

export async function tryLine(comparison: Comparison, way: Way, trial: Trial): Promise<Outcome | undefined> {
  const line = await completeLine(comparison, trial.way ?? way, trial)
  if (!line) return undefined
  const next = await read(comparison.after, line.argv)
  const symptoms = symptomsOf(comparison, { before: line.reading, after: next })
  const isGuess = line.isGuess || symptoms.some(symptom => restsOnStandIn(symptom, line.reading))
  return { ...line, next, symptoms, isGuess }
}

/** A change to an option shows in the first commands that have it as well as in the last. */
const FIRST_WAYS = 3

export interface Search {
  /** A line that is only a guess is given if there is no better one. */
  readonly proof: Proof | undefined
  /** Whether the old release accepted any line at all. */
  readonly hadLine: boolean
}

/** `changed` holds the subjects of all the changes that concern a command, so that no change takes the blame for another. */
export async function findProof(
  comparison: Comparison,
  change: Change,
  changed: Map<string, Set<string>>
): Promise<Search> {
  const start = change.start ?? wayTo(comparison, change.pair.before)
  let guess: Proof | undefined
  let hadLine = false
  let at = 0
  for await (const way of waysBelow(comparison, start)) {
    const key = pathKeyOf(way.at(-1)!.command)
    if (!change.start && !comparison.pairs.has(key)) continue
    const plain = change.start ? undefined : await tryLine(comparison, way, { words: [] })
    const isItsDoing = blameFor(change, plain?.symptoms ?? [], changed.get(key) ?? new Set())
    const tried = new Set<string>()
    hadLine ||= !!plain
    for (const trial of change.trials!(way, at)) {
      if (
        tried.size ===
        tried.add(JSON.stringify([trial.words, trial.depth ?? way.length - 1, !trial.way])).size
      )
        continue
      const outcome = await tryLine(comparison, way, trial)
      hadLine ||= !!outcome
      const symptom = outcome?.symptoms.find(isItsDoing)
      if (!symptom) continue
      const proof = { ...outcome!, symptom }
      if (!proof.isGuess) return { proof, hadLine }
      guess ??= proof
    }
    if (++at >= FIRST_WAYS && hadLine && !change.triesEveryWay) break
  }
  // Where every command below is gone, no line is to be expected.
  return { proof: guess, hadLine: hadLine || at === 0 }
}

function blameFor(
  { subject, explains }: Change,
  onPlainLine: Symptom[],
  changed: Set<string>
): (symptom: Symptom) => boolean {
  const keyOfSymptom = ({ kind, subjects }: Symptom) => JSON.stringify([kind, subjects])
  const everywhere = new Set(onPlainLine.map(keyOfSymptom))
  return symptom => {
    if (explains ? !explains(symptom) : symptom.isOfOwnCode) return false
    if (symptom.subjects.includes(subject!)) return true
    // What even the plainest line shows is the doing of the command itself, or of another option.
    if (everywhere.has(keyOfSymptom(symptom))) return subject === undefined && !!explains
    return !symptom.subjects.some(other => changed.has(other))
  }
}

/** A manifest takes any text where the program had a setter or a check of its own, so that it took this one proves nothing. */
function restsOnStandIn({ kind, subjects }: Symptom, { command }: Reading): boolean {
  const option = command.table.options.find(({ name }) => name === subjects[0])
  if (kind === 'optionCheckFailed') return option?.fields.check === standIn
  if (kind === 'checkFailed' || kind === 'checkThrew') return nearestSetting(command, 'check') === standIn
  return kind === 'setterFailed' && !!option && hasStandInSetter(option) && !option.choices
}

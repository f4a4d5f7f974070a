import type { Trial, Way } from './lines.js'
import type { CommandPair } from './pairs.js'
import type { Symptom } from './readings.js'

/** A difference between the two releases. It is breaking if a line shows it, or if no line could. */
export interface Change {
  readonly pair: CommandPair
  readonly message: string
  /** The option that changed, by `subjectOf`. */
  readonly subject?: string
  /** Makes it breaking even if no line shows it, and says why none does. */
  readonly unproven?: string | undefined
  /** `at` counts the ways, so that a change can try less on the later ones. */
  trials?(way: Way, at: number): Iterable<Trial>
  /** Where the ways start, if not at the pair's old command. */
  readonly start?: Way
  /** Whether it may show on any way, and not just on the first few. */
  readonly triesEveryWay?: boolean
  /** Whether a symptom may be its doing. The default is any that is not of the program's own code. */
  explains?(symptom: Symptom): boolean
}

/** Why a change has no proof. */
export const NO_LINE = {
  variable: 'a command line cannot show an environment variable',
  config: 'a command line cannot show a config key',
  ownCode: "no line was found that shows what the program's own code does",
  pattern: 'no text was found that only the old pattern takes',
  withheld: 'a manifest does not hold these values',
  secret: 'a line that showed it would hold a secret',
  guess: 'it shows only with a value that could not be guessed',
  noLine: 'no line was found that the old release accepts'
}

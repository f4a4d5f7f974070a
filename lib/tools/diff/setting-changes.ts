import type { Settings } from '../../model/types/definition.js'
import { type Change, NO_LINE } from './change.js'
import type { Trial, Way } from './lines.js'
import type { CommandPair } from './pairs.js'
import { inBothPlaces } from './spelling-changes.js'
import { bareLines, looseUses, STRAY_WORDS } from './uses.js'

/** `envPrefix` shows in the variables of the options. */
const SETTINGS: (keyof Settings)[] = [
  'caseInsensitive',
  'abbreviations',
  'singleDashLong',
  'endOfOptions',
  'flagValues',
  'repeats',
  'partial',
  'stopAtFirstUnknown',
  'stopAtFirstPositional',
  'loose',
  'dotted',
  'camelCase',
  'omitAbsent',
  'unknownConfigKeys',
  'requireSections'
]

export function settingChanges(pair: CommandPair): Change[] {
  const valuesOf = ({ before, after }: CommandPair, key: keyof Settings) =>
    [before, after].map(({ table }) => String(table.settings[key] ?? key === 'endOfOptions'))
  const depth = pair.before.path.length
  return SETTINGS.flatMap((key): Change[] => {
    const [old, next] = valuesOf(pair, key)
    const isOwn = pair.before.spec[key] !== undefined || pair.after.spec[key] !== undefined
    if (old === next || !isOwn) return []
    const message = `${key} changed from ${old} to ${next}`
    if (key === 'unknownConfigKeys' || key === 'requireSections') {
      const isStricter = next === String(key === 'requireSections')
      return [{ pair, message, unproven: isStricter ? NO_LINE.config : undefined }]
    }
    function* trials(way: Way, at: number): Generator<Trial> {
      yield* inBothPlaces(way, at === 0 ? depth : way.length - 1, function* (step) {
        const options = step.table.options.slice(at === 0 ? 0 : way.at(-2)?.table.options.length)
        yield* [...STRAY_WORDS, ...bareLines(step)]
        for (const option of options) yield* looseUses(step, option)
      })
      yield { words: ['--HELP'] }
      yield { words: [], way: way.map(step => ({ ...step, word: step.word?.toUpperCase() })) }
    }
    return [{ pair, message, triesEveryWay: true, trials }]
  })
}

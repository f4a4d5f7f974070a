import type { Definition } from '../../model/types/definition.js'
import { compile } from '../definitions/compile.js'
import { placeWords } from '../tokenizer/place-words.js'
import { scan } from '../tokenizer/scan.js'
import { createState } from '../values/state.js'
import type { Secrets } from './secrets.js'
import { findSecrets } from './secrets.js'

/** The secrets of a line that no parse is at hand for. It is tokenized, and no setter runs. */
export function secretsOfLine(argv: readonly string[], definitions: readonly Definition[]): Secrets {
  const segments = [placeWords(scan(argv, compile(definitions, {})))]
  return findSecrets(createState({ argv, segments, listsUses: false }))
}

import { wordedError } from './worded-error.js'

export function readFlagWord(text: string): boolean {
  if (text === 'true' || /^(true|yes|on|1)$/i.test(text)) return true
  if (/^(false|no|off|0)$/i.test(text)) return false
  throw wordedError('expectedBoolean')
}

import type { Settings } from '../../model/types/definition.js'
import type { Appearance, Output } from '../types.js'

export interface Display {
  width: number
  color: boolean
}

const PIPED_WIDTH = 80
/** Longer lines are hard to read, however wide the window. */
const WIDEST = 120

export function displayOf(
  stream: Output,
  env: Settings['env'] = process.env,
  { width, color }: Appearance = {}
): Display {
  const fitted = stream.isTTY && stream.columns ? Math.min(stream.columns, WIDEST) : PIPED_WIDTH
  return {
    width: width !== undefined && width > 0 ? Math.floor(width) : fitted,
    color: color ?? wantsColor(stream, env)
  }
}

function wantsColor(stream: Output, { FORCE_COLOR, NO_COLOR, TERM }: NonNullable<Settings['env']>): boolean {
  if (FORCE_COLOR) return FORCE_COLOR !== '0' && FORCE_COLOR !== 'false'
  return !NO_COLOR && !!stream.isTTY && TERM !== 'dumb'
}

import type { Settings } from '../../model/types/definition.js'
import type { Appearance, Output } from '../types.js'

export interface Display {
  width: number
  color: boolean
  /** False where `width` is only the usual guess for a pipe or a file. */
  isWidthKnown: boolean
}

const PIPED_WIDTH = 80
/** Longer lines are hard to read, however wide the window. */
const WIDEST = 120

export function displayOf(
  stream: Output,
  env: Settings['env'] = process.env,
  { width, color }: Appearance = {}
): Display {
  // POSIX lets COLUMNS override what the terminal says.
  const columns = /^0*[1-9]\d*$/.test(env.COLUMNS ?? '')
    ? Number(env.COLUMNS)
    : stream.isTTY && stream.columns
  const fitted = columns ? Math.min(columns, WIDEST) : PIPED_WIDTH
  return {
    width: width !== undefined && width > 0 ? Math.floor(width) : fitted,
    color: color ?? wantsColor(stream, env),
    isWidthKnown: width !== undefined || !!columns || !!stream.isTTY
  }
}

/** The variables mean what they mean to Node. */
function wantsColor(stream: Output, env: NonNullable<Settings['env']>): boolean {
  if (env.FORCE_COLOR !== undefined) return ['', '1', '2', '3', 'true'].includes(env.FORCE_COLOR)
  return !env.NO_COLOR && !env.NODE_DISABLE_COLORS && !!stream.isTTY && env.TERM !== 'dumb'
}

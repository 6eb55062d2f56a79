// Readers for the values that options take.
import { t } from '@lingui/core/macro'
import { InvalidArgumentError } from 'commander'
import { isIsoDate } from '../ward/calendar'

export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    const value = /^\d+$/.test(text) ? Number(text) : NaN
    if (value >= least && value <= most) return value
    throw new InvalidArgumentError(t`It should be a whole number from ${least} to ${most}.`)
  }
}

export function positiveNumber(text: string): number {
  const value = /^(\d+\.?\d*|\.\d+)$/.test(text) ? Number(text) : NaN
  if (value > 0 && Number.isFinite(value)) return value
  throw new InvalidArgumentError(t`It should be a number above 0, such as 10 or 2.5.`)
}

export function isoDate(text: string): string {
  if (!isIsoDate(text)) throw new InvalidArgumentError(t`It must be a date written as YYYY-MM-DD.`)
  return text
}

export interface Start {
  readonly date?: string
  readonly rotations?: boolean
}

/** The option may be given twice, for both. */
export function start(text: string, before?: Start): Start {
  if (text === 'rotations') return { ...before, rotations: true }
  if (!isIsoDate(text)) throw new InvalidArgumentError(t`It must be “rotations” or a date written as YYYY-MM-DD.`)
  return { ...before, date: text }
}

export function encodingName(text: string): string {
  try {
    return new TextDecoder(text).encoding
  } catch {
    throw new InvalidArgumentError(t`It must be the name of an encoding, such as windows-1250 or shift_jis.`)
  }
}

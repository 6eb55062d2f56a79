// Numbers and lengths of time as people type them.
import { t } from '@lingui/core/macro'
import { hoursFigure } from '../../messages/hours'
import { listText } from '../../messages/message'
import { figure } from '../figures'
import type { ParsedInput } from './field-props'

export interface NumberScale {
  readonly min?: number
  readonly max?: number
  readonly whole?: boolean
  /** It may be left empty. */
  readonly optional?: boolean
  /** It is a number of hours, so 7:30 and 7h30 are taken too. */
  readonly hours?: boolean
}

/** After a point, these are minutes: as decimals, nobody would write the 0 or be paid by the twentieth of an hour. */
const MINUTES = new Set(['10', '15', '20', '30', '40', '45'])

export function readNumber(typed: string, scale: NumberScale = {}): ParsedInput<number | undefined> {
  const { min = 0, max = Number.MAX_SAFE_INTEGER } = scale
  const text = withPlainDigits(typed.normalize('NFKC')).trim().toLowerCase().replace('−', '-')
  if (text === '') return scale.optional ? { value: undefined } : { error: t`Type a number.` }
  const reading = scale.hours ? readSignedHours(text, max) : readPlain(text, max)
  const example = scale.whole ? '3' : scale.hours ? listText(['7.5', '7:30'], 'or') : '7.5'
  if (!reading) return { error: t`Type a number, such as ${example}.` }
  if (scale.whole && !Number.isInteger(reading.value)) return { error: t`Type a whole number.` }
  if (reading.value < min) return { error: t`It cannot be less than ${{ least: figure(min) }}.` }
  if (reading.value > max) return { error: t`It cannot be more than ${{ most: figure(max) }}.` }
  return reading
}

/** Arabic, Persian and Thai keyboards type their own digits. The last hex digit of each one's code is its value. */
function withPlainDigits(text: string): string {
  return text.replaceAll(/[٠-٩۰-۹๐-๙]/g, (digit) => String(digit.charCodeAt(0) % 16)).replace('٫', '.')
}

const decimal = new Intl.NumberFormat(undefined, {
  maximumFractionDigits: 2,
  useGrouping: false,
  numberingSystem: 'latn',
})

/** As it stands in a field, in a form that reads back as the same number. */
export function numberText(value: number | undefined, hours = false): string {
  if (value === undefined) return ''
  const minutes = Math.round(value * 60)
  if (!hours || minutes % 15 === 0 || minutes % 6 === 0) return decimal.format(value)
  return hoursFigure(value)
}

function readPlain(text: string, max: number): { value: number; note?: string } | undefined {
  if (max >= 1000 && /^[1-9]\d{0,2}([., ]\d{3})+$/.test(text)) {
    const value = Number(text.replaceAll(/\D/g, ''))
    return { value, note: t`Read as ${value}.` }
  }
  return /^[+-]?(\d+[.,]?\d*|[.,]\d+)$/.test(text) ? { value: Number(text.replace(',', '.')) + 0 } : undefined
}

function readSignedHours(text: string, max: number): { value: number; note?: string } | undefined {
  const [, sign, rest] = /^([+-]?) ?([^+-]*)$/.exec(text) ?? ['', '', '']
  const reading = readHours(rest, max)
  return reading && sign === '-' ? { ...reading, value: 0 - reading.value } : reading
}

function readHours(text: string, max: number): { value: number; note?: string } | undefined {
  const clock = /^(\d+) ?(?::|h|hrs?|hours?) ?([0-5]?\d) ?(?:m|mins?|minutes?)?$/.exec(text)
  if (clock) return { value: Number(clock[1]) + Number(clock[2]) / 60 }
  const bare = text.replace(/ ?(h|hrs?|hours?)$/, '')
  const twoWays = /^(\d+)[.,]([0-5]\d)$/.exec(bare)
  if (!twoWays || twoWays[2] === '00') return readPlain(bare, max)
  const [hours, rest] = [Number(twoWays[1]), twoWays[2]]
  const minutes = MINUTES.has(rest) ? Number(rest) : Math.round(Number(rest) * 0.6)
  return { value: hours + minutes / 60, note: t`Read as ${hours} h ${minutes} min.` }
}

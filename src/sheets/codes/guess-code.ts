// What a code in a sheet seems to mean, and the shift that it becomes.
import { keyOf } from '../../formats/text-keys'
import { byLetter, byWord } from '../../formats/usual-words'
import { say } from '../../messages/translator'
import { wallMinutes, type Times } from '../../ward/clock'
import { PALETTES } from '../../ward/colours'
import { letterOf } from '../../ward/days'
import type { Shift, Ward } from '../../ward/schema'
import { freeLetter, looksLikeNight } from '../../ward/shift-edits'
import { usualCredit } from '../../ward/sickness'
import type { SheetReading } from '../reading'
import { timesIn } from './written-times'

export interface CodeGuess {
  readonly kind: 'off' | 'absence' | 'shift'
  /** In words already, since it becomes the ward's own text. */
  readonly name: string
  /** Only where the code or the legend states them. */
  readonly times?: Times
  /** What a shift of this name tends to have. They may be offered, but are no fact about the ward. */
  readonly usualTimes?: Times
  readonly night: boolean
  /** Whether it counts as a day worked, as a shift or a study day does. */
  readonly worked: boolean
  /** Nothing but a letter speaks for it, or nothing at all. */
  readonly isGuess: boolean
}

/** The paid minutes of a shift whose times are not known. */
export const ASSUMED_MINUTES = 480

/** Codes that differ only in case, width or spacing have one key. */
export function codeKey(code: string): string {
  return keyOf(code).replaceAll(' ', '')
}

export function guessCode(code: string, legend: SheetReading['legend']): CodeGuess {
  const entry = legend.find((one) => one.code === code) ?? legend.find((one) => codeKey(one.code) === codeKey(code))
  const [own, told] = [timesIn(code), timesIn(entry?.meaning ?? '')]
  const times = own.times ?? told.times
  const worded = byWord(told.rest) ?? byWord(own.rest)
  const lettered = times || told.rest ? undefined : byLetter(code)
  const usual = worded ?? lettered
  const kind = code.trim() === '' ? 'off' : times && usual?.kind === 'off' ? 'shift' : (usual?.kind ?? 'shift')
  return {
    kind,
    name: tidyName(told.rest || say(lettered?.name ?? (own.rest || code))),
    ...(times ? { times } : usual?.times && { usualTimes: usual.times }),
    night: kind === 'shift' && (times ? looksLikeNight(times) : usual?.night === true),
    worked: kind === 'shift' || usual?.worked === true,
    isGuess: !times && !worded,
  }
}

/** A shift or absence for `code`, with a letter and a colour that `ward` has free. It is not in the ward yet. */
export function shiftFrom(ward: Ward, code: string, guess: CodeGuess): Shift {
  const { name, times, night } = guess
  const kind = guess.kind === 'absence' ? 'absence' : 'shift'
  const span = times && wallMinutes(times)
  const uses = (colour: string): number => ward.shifts.filter((shift) => shift.colour === colour).length
  const palette = PALETTES[kind === 'absence' ? kind : night ? 'night' : 'day']
  const shift: Shift = {
    code: letterFor(ward, code, guess),
    name,
    kind,
    ...(times && { times: { ...times } }),
    minutes: span ? span.end - span.start : ASSUMED_MINUTES,
    worked: kind === 'shift' || guess.worked,
    ...(night && kind === 'shift' && { night }),
    colour: palette.toSorted((a, b) => uses(a) - uses(b))[0],
  }
  // An absence with times of its own is worth those.
  return kind === 'absence' && !times ? { ...shift, credit: usualCredit(shift) } : shift
}

/** Whether it fits in a cell of the grid as it stands. */
export function isShortCode(code: string): boolean {
  return /^[^@\s]{1,3}$/.test(code.normalize('NFKC'))
}

/** The sheet's own code where it fits, else the name's initial, or for bare times the hour at which they start. */
function letterFor(ward: Ward, code: string, { name, times }: CodeGuess): string {
  const hour = times && !/\p{L}/u.test(name) ? String(Number(times.start.slice(0, 2))) : ''
  const isFree = (letter: string): boolean =>
    ward.shifts.every((shift) => shift.code !== letter && letterOf(shift) !== letter)
  const wanted = [code.normalize('NFKC'), hour, ...(hour ? ['a', 'b', 'c'].map((mark) => hour + mark) : [])]
  return wanted.find((letter) => isShortCode(letter) && isFree(letter)) ?? freeLetter(ward, name)
}

/** "EARLY" and "early" become "Early"; "LD" stays. */
function tidyName(text: string): string {
  const name = text.normalize('NFKC').replaceAll(/\s+/g, ' ').trim()
  if (name.length <= 3) return name
  return name[0].toUpperCase() + (name === name.toUpperCase() ? name.slice(1).toLowerCase() : name.slice(1))
}

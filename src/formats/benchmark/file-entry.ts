import { msg } from '@lingui/core/macro'
import type { Text } from '../../messages/message'
import {
  WEEKDAY_NAMES,
  daysBetween,
  isIsoDate,
  lengthOf,
  type IsoDate,
  type Period,
  type Weekday,
} from '../../ward/calendar'
import { LIMITS } from '../../ward/schema'
import { errorAt, type FileError } from '../file-error'

const NOUNS = {
  shift: msg`shift`,
  nurse: msg`nurse`,
  contract: msg`contract`,
  skill: msg`skill`,
  'group of shifts': msg`group of shifts`,
  'group of skills': msg`group of skills`,
}

/** One value as a benchmark file writes it. It knows where it stands, so each way of reading it can say what is wrong. */
export class FileEntry {
  constructor(
    readonly text: string,
    /** What the file calls it: "<Count>", "The weight". */
    private readonly what: Text,
    private readonly line: () => number,
  ) {}

  number(most = 1e9): number {
    const value = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(this.text) ? Number(this.text) : NaN
    if (!(value >= 0 && value <= most)) throw this.isNot(msg`a number from 0 to ${most}`)
    // Some published files write -0.
    return Math.abs(value)
  }

  whole(most?: number): number {
    const value = this.number(most)
    if (!Number.isInteger(value)) throw this.isNot(msg`a whole number`)
    return value
  }

  weight(): number {
    return this.number(LIMITS.weight)
  }

  boolean(): boolean {
    if (!/^(true|false|1|0)$/i.test(this.text)) throw this.isNot(msg`true or false`)
    return /^(true|1)$/i.test(this.text)
  }

  id(): string {
    if (this.text === '' || this.text in Object.prototype || this.text.startsWith('@')) throw this.isNot(msg`an id`)
    return this.text
  }

  date(): IsoDate {
    // XML Schema lets a date name its time zone, which does not move the date.
    const date = this.text.replace(/(Z|[+-]\d\d:\d\d)$/, '')
    if (!isIsoDate(date)) throw this.isNot(msg`a date written as YYYY-MM-DD`)
    return date
  }

  /** Minutes since midnight. Seconds are dropped. */
  time(): number {
    const parts = /^([01]?\d|2[0-3]|24(?=:0+(?::0+)?$)):([0-5]?\d)(?::[0-5]?\d)?$/.exec(this.text)
    if (!parts) throw this.isNot(msg`a time written as HH:MM`)
    return Number(parts[1]) * 60 + Number(parts[2])
  }

  weekday(): Weekday {
    const weekday = WEEKDAY_NAMES.findIndex((name) => name.toLowerCase() === this.text.toLowerCase())
    if (weekday < 0) throw this.isNot(msg`a day of the week, such as Monday`)
    return weekday
  }

  /** A day counted from 0 at the start of the period, written as that number or as a date. It may lie outside. */
  day(period: Period): number {
    return /^\d+[-/.]\d+[-/.]/.test(this.text) ? daysBetween(period.start, this.date()) : this.whole()
  }

  dayWithin(period: Period): number {
    const [day, last, { start }] = [this.day(period), lengthOf(period) - 1, period]
    if (day < 0 || day > last) throw this.isNot(msg`within the period (days 0 to ${last}, from ${start})`)
    return day
  }

  /** What it names among the file's shifts, nurses or the like. */
  among<Item>(known: ReadonlyMap<string, Item>, noun: keyof typeof NOUNS): Item {
    const item = known.get(this.text)
    if (item === undefined) throw this.error(msg`The ward has no ${{ noun: NOUNS[noun] }} “${{ text: this.text }}”.`)
    return item
  }

  /** Its text as an id that `known` does not have yet. */
  newIn(known: { has(id: string): boolean }, noun: keyof typeof NOUNS): string {
    const id = this.id()
    if (known.has(id)) throw this.error(msg`There is already a ${{ noun: NOUNS[noun] }} “${id}”.`)
    return id
  }

  /** The parts of a list, less the empty ones. */
  split(separator: string): FileEntry[] {
    const parts = this.text.split(separator).map((part) => part.trim())
    return parts.filter(Boolean).map((part) => new FileEntry(part, this.what, this.line))
  }

  isNot(wanted: Text): FileError {
    const { what, text } = this
    return this.error(
      text === ''
        ? msg`${what} is empty, but should be ${wanted}.`
        : msg`${what} is “${text}”, but should be ${wanted}.`,
    )
  }

  error(sentence: Text): FileError {
    return errorAt(this.line(), sentence)
  }
}

// Puts messages into words. Only the edges use it: screens, exported files, the command line and the library.
import { setupI18n, type I18n, type Messages } from '@lingui/core'
import { compileMessage, type CompiledMessage } from '@lingui/message-utils/compileMessage'
import { formatDays, formatLongDates, formatMoment, formatPeriod } from './date-formats'
import type { Message, Text } from './message'

/** Stands for a blank while Lingui formats a message, since Lingui would decode a "\x41" in a nurse's name. */
const MARK = '\uFDD0'
const MARKED_BLANK = /\uFDD0(\d+)\uFDD0/g
const LIST_TYPES = { and: 'conjunction', or: 'disjunction' } as const

export class Translator {
  readonly i18n: I18n = setupI18n({ locale: 'en', locales: ['en-GB'], messages: { en: {} } })
  private readonly compiled = new Map<string, CompiledMessage>()
  private readonly dates = new Map<string, string>()

  /** Dates are in `dateLocale`, or else in the system's. */
  constructor(private readonly dateLocale?: string) {
    this.i18n.setMessagesCompiler((message) => remembered(this.compiled, message, () => compileMessage(message)))
  }

  /** A message that the catalogue lacks stays in English. */
  useCatalogue(messages: Messages): void {
    this.i18n.load('en', messages)
  }

  say(text: Text, hasCapital = false): string {
    if (typeof text === 'string') return text
    if (typeof text === 'number') return String(rounded(text))
    if ('id' in text) return this.sayMessage(text, hasCapital)
    if ('capitalised' in text) return this.say(text.capitalised, true)
    if ('time' in text) return formatMoment(text.time, text.timeZone, this.dateLocale)
    if ('from' in text) {
      const format = { days: formatDays, period: formatPeriod, long: formatLongDates }[text.style]
      return remembered(this.dates, text.from + text.to + text.style, () => format(text.from, text.to, this.dateLocale))
    }
    const items = text.items.map((item, index) => this.say(item, hasCapital && index === 0))
    if (text.joint === 'space' || text.joint === 'comma') return items.join(text.joint === 'space' ? ' ' : ', ')
    return new Intl.ListFormat(this.i18n.locales, { type: LIST_TYPES[text.joint] }).format(items)
  }

  private sayMessage({ id, message, values = {} }: Message, hasCapital: boolean): string {
    const blanks = Object.entries(values) as [string, Text][]
    const marks = blanks.map(([name, value], index) => [
      name,
      typeof value === 'number' ? rounded(value) : `${MARK}${index}${MARK}`,
    ])
    const words = this.i18n._(id, Object.fromEntries(marks) as Record<string, unknown>, { message })
    const cased = hasCapital ? words.charAt(0).toUpperCase() + words.slice(1) : words
    return cased.replace(MARKED_BLANK, (_, index: string, at: number) =>
      this.say(blanks[Number(index)][1], hasCapital && at === 0),
    )
  }
}

/** That of the page or the process, which has one language. `t` and `say` speak through it. */
export const translator = new Translator()

export function say(text: Text): string {
  return translator.say(text)
}

/** What the macro `t` becomes. */
export const macroRuntime = { _: say }

function rounded(n: number): number {
  return Math.round(n * 100) / 100
}

function remembered<Value>(known: Map<string, Value>, key: string, make: () => Value): Value {
  const value = known.get(key) ?? make()
  known.set(key, value)
  return value
}

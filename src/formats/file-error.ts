import { msg } from '@lingui/core/macro'
import { capitalised, type Text } from '../messages/message'
import { say } from '../messages/translator'

/** Characters at each end of a quotation. Only a damaged file has a longer one. */
const MOST_QUOTED = 150

/** A file that cannot be read. */
export class FileError extends Error {
  override readonly name: string = 'FileError'
  /** What is wrong and where, for the planner. `message` has it in words, for programs and logs. */
  readonly reason: Text

  constructor(reason: Text, options?: ErrorOptions) {
    const short = withShortQuotations(reason)
    super(say(short), options)
    this.reason = short
  }
}

/** A ward that a later release saved. It is not damaged, so nothing may repair it or write over it. */
export class NewerVersionError extends FileError {
  override readonly name = 'NewerVersionError'
}

/** Lines count from 1. */
export function errorAt(line: number, sentence: Text): FileError {
  return new FileError(msg`Line ${line}: ${sentence}`)
}

export function cutShortAt(line: number): FileError {
  return new FileError(msg`The file is cut short: it stops at line ${line}, before its end.`)
}

function withShortQuotations(text: Text): Text {
  if (typeof text === 'number') return text
  if (typeof text === 'string') {
    return text.length > 2 * MOST_QUOTED ? `${text.slice(0, MOST_QUOTED)}…${text.slice(-MOST_QUOTED)}` : text
  }
  if ('items' in text) return { ...text, items: text.items.map(withShortQuotations) }
  if ('capitalised' in text) return capitalised(withShortQuotations(text.capitalised))
  if (!('id' in text) || !text.values) return text
  const blanks = Object.entries(text.values) as [string, Text][]
  return { ...text, values: Object.fromEntries(blanks.map(([name, blank]) => [name, withShortQuotations(blank)])) }
}

import { msg, plural, t } from '@lingui/core/macro'
import { parse } from 'node:path'
import { printable } from '../formats/exports/printable'
import type { Text } from '../messages/message'
import { say } from '../messages/translator'
import type { Meaning } from '../sheets/propose/meanings'
import { propose, proposedWard } from '../sheets/propose/proposal'
import { wardNameFrom } from '../sheets/propose/ward-name'
import { spanOf } from '../sheets/reading'
import type { Ward } from '../ward/schema'
import { STATUS } from './command-error'
import { isoPeriodText } from './iso-period'
import { readSheet } from './read-sheet'
import type { SheetAnswers } from './sheet-options'
import { localTimeZone } from './time-zone'

export interface SheetUse {
  /** Whether the ward opens at the sheet's own days, or at the period after them. */
  readonly period: 'own' | 'next'
  readonly answers: SheetAnswers
}

const KINDS: Readonly<Record<Meaning['kind'], Text>> = {
  shift: msg`a shift`,
  tail: msg`the end of a night`,
  off: msg`a day off`,
  absence: msg`an absence`,
  unplanned: msg`not planned`,
}

/** The ward that a spreadsheet proposes. It says what it assumed, and sets the exit status if a question is open. */
export async function sheetWard(path: string, bytes: Uint8Array, { period, answers }: SheetUse): Promise<Ward> {
  const { reading, titles, questions, notes } = await readSheet(path, bytes, answers)
  const proposal = propose(reading)
  const next = proposedWard(proposal, { name: wardNameFrom(parse(path).name, titles), timeZone: localTimeZone() })
  const ward =
    period === 'next' ? next : { ...next, period: spanOf(reading), monthly: undefined, plannedPeriods: undefined }
  const days = isoPeriodText(ward.period)
  const guesses = [
    ...proposal.meanings.filter(({ isGuess }) => isGuess).map(guessWords),
    ...proposal.offers.filter((offer) => 'nurse' in offer && offer.isTicked).map(({ sentence }) => say(sentence)),
  ]
  const [nurses, rules] = [ward.nurses.length, ward.rules.length]
  const size = t`${plural(nurses, { one: '# nurse', other: '# nurses' })} and ${plural(rules, { one: '# rule', other: '# rules' })}`
  const lines = [
    period === 'next'
      ? t`${path}: A new ward with ${size}. The sheet is its past, and it opens at ${days}.`
      : t`${path}: The roster of ${days}, in the ward that it suggests, with ${size}.`,
    ...(guesses.length > 0 ? [t`Guessed: ${{ guesses: guesses.join('; ') }}.`] : []),
    ...notes,
    ...questions,
  ]
  for (const line of lines) console.error(printable(line))
  if (reading.questions.length > 0) process.exitCode = STATUS.questionOpen
  return ward
}

function guessWords({ code, kind, night, sameAs }: Meaning): string {
  if (sameAs) return t`“${code}” is the same as “${sameAs}”`
  const meaning = kind === 'shift' && night ? t`a night shift` : KINDS[kind]
  return code ? t`“${code}” is ${meaning}` : t`a blank is ${meaning}`
}

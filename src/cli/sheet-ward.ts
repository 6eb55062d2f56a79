import { parse } from 'node:path'
import { printable } from '../formats/exports/printable'
import { plural } from '../rules/words'
import type { Meaning } from '../sheets/propose/meanings'
import { propose, proposedWard } from '../sheets/propose/proposal'
import { wardNameFrom } from '../sheets/propose/ward-name'
import { spanOf } from '../sheets/reading'
import type { Ward } from '../ward/schema'
import { STATUS } from './command-error'
import { readSheet } from './read-sheet'
import type { SheetAnswers } from './sheet-options'
import { localTimeZone } from './time-zone'

export interface SheetUse {
  /** Whether the ward opens at the sheet's own days, or at the period after them. */
  readonly period: 'own' | 'next'
  readonly answers: SheetAnswers
}

const KINDS: Readonly<Record<Meaning['kind'], string>> = {
  shift: 'a shift',
  tail: 'the end of a night',
  off: 'a day off',
  absence: 'an absence',
  unplanned: 'not planned',
}

/** The ward that a spreadsheet proposes. It says what it assumed, and sets the exit status if a question is open. */
export async function sheetWard(path: string, bytes: Uint8Array, { period, answers }: SheetUse): Promise<Ward> {
  const { reading, titles, questions, notes } = await readSheet(path, bytes, answers)
  const proposal = propose(reading)
  const next = proposedWard(proposal, { name: wardNameFrom(parse(path).name, titles), timeZone: localTimeZone() })
  const ward =
    period === 'next' ? next : { ...next, period: spanOf(reading), monthly: undefined, plannedPeriods: undefined }
  const days = `${ward.period.start} to ${ward.period.end}`
  const guesses = [
    ...proposal.meanings.filter(({ isGuess }) => isGuess).map(guessWords),
    ...proposal.offers.filter((offer) => 'nurse' in offer && offer.isTicked).map(({ sentence }) => sentence),
  ]
  const size = `${plural(ward.nurses.length, 'nurse')} and ${plural(ward.rules.length, 'rule')}`
  const lines = [
    period === 'next'
      ? `${path}: A new ward with ${size}. The sheet is its past, and it opens at ${days}.`
      : `${path}: The roster of ${days}, in the ward that it suggests, with ${size}.`,
    ...(guesses.length > 0 ? [`Guessed: ${guesses.join('; ')}.`] : []),
    ...notes,
    ...questions,
  ]
  for (const line of lines) console.error(printable(line))
  if (reading.questions.length > 0) process.exitCode = STATUS.questionOpen
  return ward
}

function guessWords({ code, kind, night, sameAs }: Meaning): string {
  if (sameAs) return `“${code}” is the same as “${sameAs}”`
  return `${code ? `“${code}”` : 'a blank'} is ${kind === 'shift' && night ? 'a night shift' : KINDS[kind]}`
}

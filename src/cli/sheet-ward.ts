import { parse } from 'node:path'
import { loadBook } from '../formats/sheets/load/load-book'
import type { Meaning } from '../formats/sheets/propose/meanings'
import { propose, proposedWard } from '../formats/sheets/propose/proposal'
import { readBook } from '../formats/sheets/read-book'
import { plural } from '../rules/words'
import type { Ward } from '../ward/schema'
import { STATUS } from './command-error'

const KINDS: Readonly<Record<Meaning['kind'], string>> = {
  shift: 'a shift',
  tail: 'the end of a night',
  off: 'a day off',
  absence: 'an absence',
  unplanned: 'not planned',
}

/** The ward that a spreadsheet proposes. It says what it assumed, and sets the exit status if a question is open. */
export async function sheetWard(path: string, bytes: Uint8Array): Promise<Ward> {
  const reading = readBook(await loadBook(path, bytes), { today: new Date().toISOString().slice(0, 10) })
  const proposal = propose(reading)
  const { timeZone } = Intl.DateTimeFormat().resolvedOptions()
  const ward = proposedWard(proposal, { name: parse(path).name, timeZone })
  const guesses = proposal.meanings.filter(({ isGuess }) => isGuess).map(guessWords)
  const lines = [
    `${path}: A new ward with ${plural(ward.nurses.length, 'nurse')} and ${plural(ward.rules.length, 'rule')}. ` +
      `The sheet is its past, and it opens at ${ward.period.start} to ${ward.period.end}.`,
    ...(guesses.length > 0 ? [`Guessed: ${guesses.join('; ')}.`] : []),
    ...reading.leftOut.map(({ text }) => text),
    ...reading.notes,
    ...reading.questions.map(({ text, choices }) => `${text} Assumed: ${choices[0].label}.`),
    ...(reading.questions.length > 0 ? ['To answer otherwise, open the sheet in the editor.'] : []),
  ]
  // Control characters in her text would upset the terminal.
  for (const line of lines) console.error(line.replaceAll(/\p{Cc}+/gu, ' '))
  if (reading.questions.length > 0) process.exitCode = STATUS.questionOpen
  return ward
}

function guessWords({ code, kind, night }: Meaning): string {
  return `${code ? `“${code}”` : 'a blank'} is ${kind === 'shift' && night ? 'a night shift' : KINDS[kind]}`
}

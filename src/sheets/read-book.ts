// Finds the roster in a book: every layout is tried on every sheet, and the one that explains most is taken.
import { msg } from '@lingui/core/macro'
import { HEADINGS, wordingsOf } from '../formats/exports/headings'
import { FileError } from '../formats/file-error'
import { dayCount } from '../rules/phrases'
import { LIMITS } from '../ward/schema'
import type { Book, Sheet } from './book'
import { DateParser } from './dates/date-parser'
import { dateSourceOf } from './dates/title-dates'
import { BlockCache } from './layouts/blocks'
import type { Candidate, Layout } from './layouts/layout'
import { LAYOUTS } from './layouts/layouts'
import { viewOf } from './layouts/view'
import { legendOf, withLegendNamed } from './legend'
import type { ReadAnswers, ReadOptions, ReadQuestion, SheetReading } from './reading'

interface Try {
  readonly sheet: number
  readonly layout: Layout
  readonly found: Candidate
  readonly score: number
}

/** A rival that explains this share of what the best does is worth a question. */
const RIVAL_SHEET = 0.3
const RIVAL_LAYOUT = 0.8

export function readBook(book: Book, options: ReadOptions, answers: ReadAnswers = {}): SheetReading {
  const tries = book.sheets
    .flatMap((sheet, index) =>
      (answers.sheet === undefined ? !isExportedNotes(sheet) : index === answers.sheet)
        ? triesOn(book, sheet, index, options, answers)
        : [],
    )
    .sort((a, b) => b.score - a.score)
  const best = tries.at(0)
  if (!best) {
    throw new FileError(msg`No roster was found in it: there is no run of dates with names and shifts beside it.`)
  }
  const { score: _, ...found } = best.found
  if (found.days > LIMITS.days)
    throw new FileError(
      msg`The roster has ${{ days: dayCount(found.days) }}, and the most is ${{ most: LIMITS.days }}.`,
    )
  const questions = [...encodingQuestion(book, answers), ...rivalQuestions(book, tries), ...found.questions]
  const missing = found.missingDays.length
  const gaps = missing > 0 ? [msg`The sheet has nothing for ${missing} of its days.`] : []
  const { name: layout, linesAreColumns } = best.layout
  const sheet = book.sheets[best.sheet]
  const legend = legendOf(sheet, found)
  const leftOut = withLegendNamed(viewOf(sheet, linesAreColumns), found.leftOut, legend)
  const notes = [...found.notes, ...gaps]
  return { ...found, sheet: best.sheet, layout, linesAreColumns, legend, leftOut, questions, notes }
}

/** With its dates, names and times, it looks like a roster in the form of a list. */
function isExportedNotes({ name, rows }: Sheet): boolean {
  const headings = rows.at(0)?.map((cell) => cell?.text) ?? []
  return (
    wordingsOf(HEADINGS.notes).includes(name) &&
    wordingsOf(HEADINGS.reallyWorked).some((words) => headings.includes(words))
  )
}

function triesOn(book: Book, sheet: Sheet, index: number, options: ReadOptions, answers: ReadAnswers): Try[] {
  const fileName = book.fileName.replace(/^.*[\\/]/, '').replace(/\.\w{1,5}$/, '')
  const names = [
    dateSourceOf(msg`the sheet’s name`, [sheet.name]),
    dateSourceOf(msg`the file’s name`, [fileName.replaceAll('_', ' ')]),
  ]
  const context = { ...options, answers, names, dateParser: new DateParser() }
  const blocks = new BlockCache(sheet, context)
  return LAYOUTS.filter(({ name }) => name === (answers.layout ?? name)).flatMap((layout) => {
    const found = layout.read(sheet, context, blocks)
    const score = (found?.score ?? 0) * (sheet.hidden ? 0.01 : 1)
    return found && (score > 0 || answers.layout) ? [{ sheet: index, layout, found, score }] : []
  })
}

function encodingQuestion({ encodings }: Book, answers: ReadAnswers): ReadQuestion[] {
  if (!encodings || answers.encoding) return []
  const choices = encodings.map(({ name, sample }) => ({ label: sample, answers: { encoding: name } }))
  const text = msg`The file does not say how its letters are stored. Which of these reads right?`
  return [{ about: 'encoding', text, choices }]
}

function rivalQuestions({ sheets }: Book, tries: readonly Try[]): ReadQuestion[] {
  const [best] = tries
  const bySheet = tries.filter(
    (one, at) => one.score >= RIVAL_SHEET * best.score && tries.findIndex(({ sheet }) => sheet === one.sheet) === at,
  )
  const byLayout = tries.filter(({ sheet, score }) => sheet === best.sheet && score >= RIVAL_LAYOUT * best.score)
  const questions: ReadQuestion[] = [
    {
      about: 'sheet',
      text: msg`More than one sheet holds a roster. Which is to be read?`,
      choices: bySheet.map(({ sheet }) => ({ label: sheets[sheet].name, answers: { sheet } })),
    },
    {
      about: 'layout',
      text: msg`How is this roster laid out?`,
      choices: byLayout.map(({ layout }) => ({ label: layout.title, answers: { layout: layout.name } })),
    },
  ]
  return questions.filter(({ choices }) => choices.length > 1)
}

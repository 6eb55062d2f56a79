// Finds the roster in a book: every layout is tried on every sheet, and the one that explains most is taken.
import { FileError } from '../formats/file-error'
import { LIMITS } from '../ward/schema'
import { transposed, type Book, type Sheet } from './book'
import { sourceOf } from './dating/mentions'
import type { Candidate, Layout } from './layouts/layout'
import { LAYOUTS } from './layouts/layouts'
import { legendOf, withLegendNamed } from './legend'
import type { Answers, Question, ReadOptions, Reading } from './reading'

interface Try {
  readonly sheet: number
  readonly layout: Layout
  readonly found: Candidate
  readonly score: number
}

/** A rival that explains this share of what the best does is worth a question. */
const RIVAL_SHEET = 0.3
const RIVAL_LAYOUT = 0.8

export function readBook(book: Book, options: ReadOptions, answers: Answers = {}): Reading {
  const tries = book.sheets
    .flatMap((sheet, index) =>
      index === (answers.sheet ?? index) ? triesOn(book, sheet, index, options, answers) : [],
    )
    .sort((a, b) => b.score - a.score)
  const best = tries.at(0)
  if (!best) {
    throw new FileError('No roster was found in it: there is no run of dates with names and shifts beside it.')
  }
  const { score: _, ...found } = best.found
  if (found.days > LIMITS.days)
    throw new FileError(`The roster has ${found.days} days, and the most is ${LIMITS.days}.`)
  const questions = [...encodingQuestion(book, answers), ...rivalQuestions(book, tries), ...found.questions]
  const gaps =
    found.missingDays.length > 0 ? [`The sheet has nothing for ${found.missingDays.length} of its days.`] : []
  const { name: layout, linesAreColumns } = best.layout
  const sheet = book.sheets[best.sheet]
  const legend = legendOf(sheet, found)
  const leftOut = withLegendNamed(
    { sheet: linesAreColumns ? transposed(sheet) : sheet, isTurned: linesAreColumns },
    found.leftOut,
    legend,
  )
  const notes = [...found.notes, ...gaps]
  return { ...found, sheet: best.sheet, layout, linesAreColumns, legend, leftOut, questions, notes }
}

function triesOn(book: Book, sheet: Sheet, index: number, options: ReadOptions, answers: Answers): Try[] {
  const fileName = book.fileName.replace(/^.*[\\/]/, '').replace(/\.\w{1,5}$/, '')
  const names = [sourceOf('sheet’s name', [sheet.name]), sourceOf('file’s name', [fileName.replaceAll('_', ' ')])]
  const context = { ...options, answers, names }
  return LAYOUTS.filter(({ name }) => name === (answers.layout ?? name)).flatMap((layout) => {
    const found = layout.read(sheet, context)
    const score = (found?.score ?? 0) * (sheet.hidden ? 0.01 : 1)
    return found && (score > 0 || answers.layout) ? [{ sheet: index, layout, found, score }] : []
  })
}

function encodingQuestion({ encodings }: Book, answers: Answers): Question[] {
  if (!encodings || answers.encoding) return []
  const choices = encodings.map(({ name, sample }) => ({ label: sample, answers: { encoding: name } }))
  return [
    {
      about: 'encoding',
      text: 'The file does not say how its letters are stored. Which of these reads right?',
      choices,
    },
  ]
}

function rivalQuestions({ sheets }: Book, tries: readonly Try[]): Question[] {
  const [best] = tries
  const bySheet = tries.filter(
    (one, at) => one.score >= RIVAL_SHEET * best.score && tries.findIndex(({ sheet }) => sheet === one.sheet) === at,
  )
  const byLayout = tries.filter(({ sheet, score }) => sheet === best.sheet && score >= RIVAL_LAYOUT * best.score)
  const questions: Question[] = [
    {
      about: 'sheet',
      text: 'More than one sheet holds a roster. Which is to be read?',
      choices: bySheet.map(({ sheet }) => ({ label: sheets[sheet].name, answers: { sheet } })),
    },
    {
      about: 'layout',
      text: 'How is this roster laid out?',
      choices: byLayout.map(({ layout }) => ({ label: layout.title, answers: { layout: layout.name } })),
    },
  ]
  return questions.filter(({ choices }) => choices.length > 1)
}

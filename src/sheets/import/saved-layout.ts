// Which of the planner's answers about a sheet's layout are kept, and which of those hold for the next sheet.
import { FileError } from '../../formats/file-error'
import { keyOf } from '../../formats/text-keys'
import { assign } from '../../ward/assign'
import type { SheetLayout } from '../../ward/schema'
import { textAt, widthOf, type Book, type CellAddress, type Sheet } from '../book'
import { readBook } from '../read-book'
import { lineOf, type ReadAnswers, type ReadOptions, type SheetReading } from '../reading'

/** The first date and the odd columns are those of one month, and are never kept. */
export function layoutToKeep(book: Book, reading: SheetReading, given: ReadAnswers): SheetLayout {
  const sheet = book.sheets[reading.sheet]
  const answers = reading.questions.reduce((all, { choices }) => ({ ...choices[0]?.answers, ...all }), given)
  const { encoding, order, layers, name, date, shifts } = answers
  const lines = linesOf(sheet, reading).flatMap(({ line, text }) => {
    const isNurse = answers.lines?.[line]
    return isNurse === undefined ? [] : [{ text, isNurse }]
  })
  const kept: SheetLayout = {}
  assign(kept, {
    encoding,
    order,
    layers,
    name,
    date,
    layout: answers.layout,
    sheetName: answers.sheet === undefined ? undefined : sheet.name,
    shifts: shifts && { from: shifts[0], to: shifts[1], size: sizeOf(sheet) },
    lines: lines.length > 0 ? lines : undefined,
  })
  return kept
}

/** A kept answer settles a question that comes up again. Cells pointed at hold if they find the nurses no worse. */
export function recalledAnswers(book: Book, options: ReadOptions, kept: SheetLayout): ReadAnswers {
  const read = (answers: ReadAnswers): SheetReading | undefined => {
    try {
      return readBook(book, options, answers)
    } catch (error) {
      if (error instanceof FileError) return undefined
      throw error
    }
  }
  const known = new Set(options.knownNames?.map(keyOf))
  const merit = (reading?: SheetReading): number =>
    reading ? reading.days * reading.nurses.filter(({ name }) => known.has(keyOf(name))).length : 0

  const plain = read({})
  const named = book.sheets.findIndex(({ name }) => name === kept.sheetName)
  // Where each month has a sheet, last month's is still in the book.
  const isMonthly =
    plain?.questions.some(({ about }) => about === 'sheet') && !sharesDays(plain, read({ sheet: named }))
  const onSheet: ReadAnswers = named >= 0 && book.sheets.length > 1 && !isMonthly ? { sheet: named } : {}
  const unaided = onSheet.sheet === undefined ? plain : read(onSheet)
  const pointed = { ...onSheet, ...pointedOn(book.sheets[unaided?.sheet ?? onSheet.sheet ?? 0], kept) }
  const aided = (kept.name ?? kept.date ?? kept.shifts ?? kept.layout) ? read(pointed) : undefined
  const isAided = merit(aided) > 0 && merit(aided) >= merit(unaided)
  const [answers, reading] = isAided ? [pointed, aided] : unaided ? [onSheet, unaided] : [{}, plain]
  if (!reading) return {}

  const settled = reading.questions.flatMap(({ choices }) =>
    choices.flatMap((choice) =>
      (['encoding', 'order', 'layers'] as const).flatMap((about) =>
        kept[about] && choice.answers[about] === kept[about] ? [[about, kept[about]] as const] : [],
      ),
    ),
  )
  const verdicts = new Map(kept.lines?.map(({ text, isNurse }) => [keyOf(text), isNurse]))
  const lines = linesOf(book.sheets[reading.sheet], reading).flatMap(({ line, text }) => {
    const isNurse = verdicts.get(keyOf(text))
    return isNurse === undefined ? [] : [[line, isNurse] as const]
  })
  return { ...answers, ...Object.fromEntries(settled), ...(lines.length > 0 && { lines: Object.fromEntries(lines) }) }
}

function sharesDays(one: SheetReading, other?: SheetReading): boolean {
  return one.start === other?.start && one.days === other.days
}

/** The corners of the shifts move with the length of the month and the number of nurses. */
function pointedOn(sheet: Sheet, { layout, name, date, shifts }: SheetLayout): ReadAnswers {
  const { row, column } = sizeOf(sheet)
  const isSameSize = shifts?.size.row === row && shifts.size.column === column
  return { layout, name, date, shifts: isSameSize ? [shifts.from, shifts.to] : undefined }
}

function sizeOf(sheet: Sheet): CellAddress {
  return { row: sheet.rows.length, column: widthOf(sheet) }
}

/** The lines that their text tells from all others. */
function linesOf(sheet: Sheet, reading: SheetReading): { line: number; text: string }[] {
  const lines = [...reading.nurses, ...reading.leftOut].map(({ place }) => ({
    line: lineOf(reading, place),
    text: textAt(sheet, place.row, place.column),
  }))
  const counts = new Map<string, number>()
  for (const { text } of lines) counts.set(text, (counts.get(text) ?? 0) + 1)
  return lines.filter(({ text }) => text !== '' && counts.get(text) === 1)
}

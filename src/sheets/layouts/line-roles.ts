// Tells the rows of a block apart: nurses, their second rows, headings, head counts, and whatever else stands there.
import { keyOf } from '../../formats/text-keys'
import { textAt, type Sheet } from '../book'
import { isCount, isHeadingLabel, isLegendLabel, isNoteLabel, isTotalLabel } from '../vocabulary'
import { nameAt, nameLength, nameLikeness, type NameColumn } from './name-column'

export type LineRole = 'nurse' | 'second' | 'heading' | 'counts' | 'hidden' | 'nameless' | 'other' | 'unwanted'

export interface SheetLine {
  readonly row: number
  readonly label: string
  readonly role: LineRole
}

export interface Body {
  readonly sheet: Sheet
  readonly rows: readonly number[]
  readonly dayColumns: readonly number[]
  readonly names: NameColumn
  /** Keys of the names that are known to be nurses'. */
  readonly known: ReadonlySet<string>
  /** An earlier block has shown that shifts are not numbers. */
  readonly hasLetters: boolean
  /** The planner's answers on whether single rows are nurses. */
  readonly verdicts: Readonly<Record<number, boolean>>
}

interface Row {
  readonly row: number
  readonly label: string
  /** The keys of its cells on the days; '' for a blank. */
  readonly keys: readonly string[]
  readonly filled: readonly string[]
  /** An empty row stands above it. */
  readonly isAfterGap: boolean
  /** Its label is merged across the days. */
  readonly isBanner: boolean
  /** Something stands in the columns beside its name, as a grade or a total would. */
  readonly hasDetails: boolean
}

const share = <Item>(items: readonly Item[], test: (item: Item) => boolean): number =>
  items.length === 0 ? 0 : items.filter(test).length / items.length

/** Leaves out the empty rows. */
export function linesOf(body: Body): SheetLine[] {
  const rows = rowsOf(body)
  const classifier = new RowClassifier(body, rows)
  const lines: SheetLine[] = []
  for (const [at, row] of rows.entries())
    lines.push({ row: row.row, label: row.label, role: classifier.roleOf(at, lines.at(-1)) })
  return lines
}

function rowsOf({ sheet, rows, dayColumns, names }: Body): Row[] {
  const isEmpty = (row: number): boolean => !sheet.rows[row]?.some(Boolean)
  const keys = new Map<string, string>()
  const keyAt = (row: number, column: number): string => {
    const text = textAt(sheet, row, column)
    if (!keys.has(text)) keys.set(text, keyOf(text))
    return keys.get(text) ?? ''
  }
  const days = new Set(dayColumns)
  return rows
    .filter((row) => !isEmpty(row))
    .map((row) => {
      const cells = sheet.rows[row]
      const first = cells.find(Boolean)?.text ?? ''
      const isBanner =
        cells[dayColumns[0]]?.merged === true &&
        cells[dayColumns[0]]?.text === first &&
        !days.has(cells.findIndex(Boolean))
      const onDays = dayColumns.map((column) => (isBanner ? '' : keyAt(row, column)))
      const details = cells.filter(
        (cell, column) => cell && !cell.merged && !days.has(column) && !names.columns.includes(column),
      )
      const name = nameAt(sheet, row, names)
      const filled = onDays.filter(Boolean)
      const label = name || (filled.length === 0 ? first : '')
      return {
        row,
        label,
        keys: onDays,
        filled,
        isAfterGap: isEmpty(row - 1),
        isBanner: isBanner || (!name && filled.length === 0),
        hasDetails: details.length > 0,
      }
    })
}

class RowClassifier {
  /** For each code, the number of rows that hold it. */
  private readonly rowsWith = new Map<string, number>()
  private readonly codesAreNumbers: boolean
  /** The first and the last of the rows that are surely nurses'. */
  private readonly first: number
  private readonly last: number
  private readonly longestCode: number
  private readonly isSparse: boolean
  private readonly hasSecondRows: boolean

  constructor(
    private readonly body: Body,
    private readonly rows: readonly Row[],
  ) {
    const lettered = rows.filter(
      ({ label, filled }) => label !== '' && !isNoteLabel(label) && filled.length > 2 && !filled.every(isCount),
    )
    const hasLetters =
      body.hasLetters ||
      lettered.length > 0 ||
      rows.some(({ label, filled }) => filled.length === 0 && body.known.has(keyOf(label)))
    this.codesAreNumbers =
      !hasLetters ||
      share(
        lettered.flatMap(({ filled }) => filled),
        isCount,
      ) > 0.25
    const coded = rows.filter((row) => row.filled.length > 0 && !this.isCounts(row))
    for (const key of coded.flatMap(({ filled }) => [...new Set(filled)]))
      this.rowsWith.set(key, (this.rowsWith.get(key) ?? 0) + 1)

    const named = coded.filter(({ label }) => label !== '' && !this.rowsWith.has(keyOf(label)) && !isNoteLabel(label))
    const legend =
      rows.find(({ label, filled }) => filled.length === 0 && isLegendLabel(label) && label.length < 12)?.row ??
      Infinity
    const above = named.filter(({ row }) => row < legend || legend < (named[0]?.row ?? 0))
    const fullest = Math.max(0, ...above.map(({ filled }) => filled.length))
    const sure = above.filter((row) => this.affinity(row) >= 0.5 && row.filled.length >= 0.2 * fullest)
    const core = sure.length > 0 ? sure : above.slice(0, 1)
    const start = rows.find(({ label, isBanner }) => label !== '' && !isBanner)
    this.first = rows.indexOf(core[0] ?? start)
    this.last = rows.indexOf(core.at(-1) ?? start ?? rows[0])
    this.longestCode = core.flatMap(({ filled }) => filled).reduce((most, key) => Math.max(most, key.length), 4)
    this.isSparse =
      share(
        core.flatMap(({ keys }) => keys),
        Boolean,
      ) < 0.3
    this.hasSecondRows =
      rows.filter((row, at) => row.label === '' && !row.isAfterGap && rows[at - 1]?.label).length >=
      Math.max(2, core.length / 4)
  }

  roleOf(at: number, above?: SheetLine): LineRole {
    const row = this.rows[at]
    const { label, filled } = row
    const verdict = this.body.verdicts[row.row] as boolean | undefined
    if (verdict !== undefined) return verdict ? 'nurse' : 'unwanted'
    if (this.body.sheet.hiddenRows?.includes(row.row)) return 'hidden'
    const goesOn = (above?.role === 'nurse' || above?.role === 'second') && !row.isAfterGap
    if (goesOn && !row.isBanner && (label === '' ? this.hasSecondRows : label === above.label)) return 'second'
    if (!row.isBanner && this.body.known.has(keyOf(label))) return 'nurse'
    if (this.isCounts(row)) return 'counts'
    if (label === '') return this.affinity(row) >= 0.5 ? 'nameless' : 'other'
    if (filled.length === 0) return this.roleOfEmpty(at, goesOn)
    if (isNoteLabel(label) && this.affinity(row) < 0.5) return 'other'
    if (at >= this.first && at <= this.last) return 'nurse'
    // Outside the sure rows stand legends and notes, but also the nurse who is on leave all month.
    const isTerse =
      filled.every((key) => key.length <= this.longestCode) || (filled.length > 2 && new Set(filled).size <= 3)
    const adjoins = at < this.first ? !this.rows[at + 1].isAfterGap : goesOn
    const isLegend = this.rowsWith.has(keyOf(label)) && nameLength(label) < 6
    return !isLegend && ((adjoins && isTerse) || (this.affinity(row) >= 0.5 && adjoins)) ? 'nurse' : 'other'
  }

  /** A name with no shifts is a heading, or a nurse who has none. */
  private roleOfEmpty(at: number, goesOn: boolean): LineRole {
    const { label, isBanner, isAfterGap, hasDetails } = this.rows[at]
    const heading = at < this.last ? 'heading' : 'other'
    // On a sheet that is still to be filled in, Billie Holiday in the midst of the names is a nurse.
    const isAmongNames = this.isSparse && !isAfterGap && this.rows.at(at + 1)?.isAfterGap === false
    const isLabel = !isAmongNames && (isTotalLabel(label) || isNoteLabel(label))
    if (isBanner || label.endsWith(':') || isLegendLabel(label) || isLabel) return heading
    if (isHeadingLabel(label)) return this.isSparse && !isAfterGap ? 'heading' : heading
    if (at > this.last && !goesOn) return 'other'
    if (nameLikeness(label) < 0.3 && this.body.names.quality > 0.5 && !this.isSparse) return heading
    if (hasDetails || this.isSparse) return 'nurse'
    const othersHaveDetails = share(this.rows.slice(this.first, this.last + 1), (row) => row.hasDetails) > 0.5
    const shouts =
      label === label.toUpperCase() && this.rows[this.first].label !== this.rows[this.first].label.toUpperCase()
    return goesOn && !othersHaveDetails && !shouts ? 'nurse' : heading
  }

  /** The share of its cells that hold a code which another row holds too. */
  private affinity({ filled }: Row): number {
    return share(filled, (key) => (this.rowsWith.get(key) ?? 0) > 1)
  }

  private isCounts({ row, label, keys, filled }: Row): boolean {
    if (share(filled, isCount) < 0.9) return false
    if (
      !this.codesAreNumbers ||
      isTotalLabel(label) ||
      (label !== '' && !/\p{L}/u.test(label) && this.body.names.quality > 0.5)
    )
      return true
    // Where shifts are numbers too, a head count gives itself away by counting one of them.
    const others = this.rows.filter((other) => other.row !== row && other.label !== '')
    const nearest = others.filter((other) => other.row < row)
    const countsCode = (code: string, among: readonly Row[]): boolean =>
      keys.every((key, day) => Number(key) === among.filter((other) => other.keys[day] === code).length)
    const firstGap = nearest.findIndex((other, at) => at > 0 && other.isAfterGap)
    const among = firstGap < 0 ? nearest : nearest.slice(0, firstGap)
    return (
      among.length > 1 &&
      keys.length > 6 &&
      [...new Set(among.slice(0, 20).flatMap((other) => other.filled))]
        .slice(0, 20)
        .some((code) => countsCode(code, among))
    )
  }
}

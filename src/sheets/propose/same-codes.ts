// Codes that stand for another code of the sheet, such as "LD*" for the nurse in charge of a long day.
import { codeKey } from '../codes/guess-code'
import type { SheetReading } from '../reading'
import { countsOf, type CodeGrid } from './code-grid'
import { meaningsOf, type Corrections, type Meaning } from './meanings'

/** Signs that wards add to a code as a remark. A plus is not one: "D+" is as often a longer shift. */
const REMARKS = /^[*#°^†!?]+|[*#°^†!?]+$/g

interface Merged {
  /** With each code that stands for another replaced by it. */
  readonly grid: CodeGrid
  /** Of every code as it is written, the commonest first. */
  readonly meanings: Meaning[]
}

export function mergeSameCodes(written: CodeGrid, legend: SheetReading['legend'], corrections: Corrections): Merged {
  const counts = [...countsOf(written.rows.flat())].sort((a, b) => b[1] - a[1])
  const codes = counts.map(([code]) => code)
  const standsFor = new Map(codes.map((code) => [code, code]))
  for (const code of codes) {
    const correction = corrections.get(code)
    const other = correction?.sameAs ?? (correction?.kind ? undefined : unmarked(code, codes, legend))
    const to = other === undefined ? undefined : standsFor.get(other)
    // Whatever stood for this code goes with it, so there are no chains and no circles.
    if (to !== undefined) for (const one of codes) if (standsFor.get(one) === code) standsFor.set(one, to)
  }
  const grid = { ...written, rows: written.rows.map((row) => row.map((code) => code && standsFor.get(code))) }
  const own = meaningsOf(grid, legend, corrections)
  const meanings = counts.flatMap(([code, count]) =>
    own
      .filter((meaning) => meaning.code === standsFor.get(code))
      .map((meaning): Meaning => {
        const isGuess = corrections.get(code)?.sameAs === undefined
        return meaning.code === code
          ? { ...meaning, sameAs: undefined }
          : { ...meaning, code, count, sameAs: meaning.code, isGuess }
      }),
  )
  return { grid, meanings }
}

/** A code that the legend explains is one of its own, whatever it looks like. */
function unmarked(code: string, codes: readonly string[], legend: SheetReading['legend']): string | undefined {
  const bare = codeKey(code.replaceAll(REMARKS, ''))
  if (bare === '' || legend.some((entry) => codeKey(entry.code) === codeKey(code))) return undefined
  return bare === codeKey(code) ? undefined : codes.find((other) => codeKey(other) === bare)
}

// An empty sheet on which nurses write what they would like.
import { offeredShifts } from '../../ward/letters'
import type { Ward } from '../../ward/schema'
import { holidayLines, markLines, type KeyLine } from './key'
import { markOf, wallOf, type Wall } from './wall'

export interface RequestSheet {
  readonly wall: Wall
  readonly key: readonly KeyLine[]
}

export function requestSheetOf(ward: Ward, locale?: string): RequestSheet {
  const wall = wallOf(ward, { locale })
  const offered = offeredShifts(ward)
  const [shifts, absences] = ['shift', 'absence'].map((wanted) =>
    offered.filter(({ kind }) => kind === wanted).map((shift) => markOf(ward, shift)),
  )
  const wanted = shifts.at(0)?.letter
  const unwanted = shifts.at(-1)?.letter
  const leave = absences.at(0)?.letter
  const sentences = [
    'Leave a day blank if you have no request for it.',
    'Write “off” or “-” for a day off.',
    wanted && `Write a shift’s letter, such as “${wanted}”, to ask for that shift.`,
    unwanted && `Write “no” and a letter, such as “no ${unwanted}”, to ask not to work that shift.`,
    leave && `Write the letter of a kind of leave, such as “${leave}”, to ask for leave.`,
    'Put “!” at the end for a strong wish, such as “off!”.',
  ]
  const rows = wall.rows.map(({ id, name }) => ({ id, name, marks: wall.days.map(() => undefined), totals: [] }))
  return {
    wall: { ...wall, title: `Requests: ${wall.title}`, rows, totals: [], cover: [], key: [] },
    key: [
      ...sentences.flatMap((text) => (text ? [{ text }] : [])),
      ...markLines([...shifts, ...absences]),
      ...holidayLines(wall.days, locale),
    ],
  }
}

// An empty sheet on which nurses write what they would like.
import { t } from '@lingui/core/macro'
import { say } from '../../messages/translator'
import { offeredShifts } from '../../ward/letters'
import type { Ward } from '../../ward/schema'
import { exportedRoster, markOf, type ExportedRoster } from './exported-roster'
import { requestsTitle } from './headings'
import { holidayLines, markLines, type LegendLine } from './legend'

export interface RequestSheet {
  readonly roster: ExportedRoster
  readonly legend: readonly LegendLine[]
}

export function requestSheetOf(ward: Ward): RequestSheet {
  const roster = exportedRoster(ward)
  const offered = offeredShifts(ward)
  const [shifts, absences] = ['shift', 'absence'].map((wanted) =>
    offered.filter(({ kind }) => kind === wanted).map((shift) => markOf(ward, shift)),
  )
  const wanted = shifts.at(0)?.letter
  const unwanted = shifts.at(-1)?.letter
  const leave = absences.at(0)?.letter
  // “off”, “no” and “!” are what the reader of a filled-in sheet looks for.
  const sentences = [
    t`Leave a day blank if you have no request for it.`,
    t`Write “off” or “-” for a day off.`,
    wanted && t`Write a shift’s letter, such as “${wanted}”, to ask for that shift.`,
    unwanted && t`Write “no” and a letter, such as “no ${unwanted}”, to ask not to work that shift.`,
    leave && t`Write the letter of a kind of leave, such as “${leave}”, to ask for leave.`,
    t`Put “!” at the end for a strong wish, such as “off!”.`,
  ]
  const rows = roster.rows.map(({ id, name }) => ({ id, name, marks: roster.days.map(() => undefined), totals: [] }))
  return {
    roster: { ...roster, title: say(requestsTitle(roster.title)), rows, totals: [], cover: [], legend: [] },
    legend: [
      ...sentences.flatMap((text) => (text ? [{ text }] : [])),
      ...markLines([...shifts, ...absences]),
      ...holidayLines(roster.days),
    ],
  }
}

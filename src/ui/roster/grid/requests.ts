// A cell's requests and their answers, in words and in short.
import { msg, t } from '@lingui/core/macro'
import { dateText } from '../../../messages/message'
import { say } from '../../../messages/translator'
import type { Violation } from '../../../planning/violations'
import { requestText } from '../../../rules/phrases'
import { REQUEST_WEIGHTS, cellAt, isGranted, isGrantedOn, type CellRef } from '../../../ward/cells'
import { DAY_OFF, FREE, WORK, letterOf } from '../../../ward/days'
import type { Request, Ward } from '../../../ward/schema'
import { isSameRequest, stretchOf } from '../../../ward/stretches'
import type { RosterStatus } from '../roster-status'

/** A request is 'open' until the solver has had it, or a lock has settled it. */
export type RequestAnswer = 'open' | 'granted' | 'refused'

const WORST_FIRST: readonly RequestAnswer[] = ['refused', 'open', 'granted']
const ANSWER_WORDS = { open: msg`Not yet answered.`, granted: msg`Granted.`, refused: msg`Refused.` }

/** One refusal is enough to mark the cell. */
export function answerIn(status: RosterStatus, cell: CellRef): RequestAnswer | undefined {
  const answers = cellAt(status.ward, cell.nurse, cell.date).requests?.map((request) => answerTo(status, cell, request))
  return WORST_FIRST.find((answer) => answers?.includes(answer))
}

/** Whether a request that the roster does not meet is still open. */
export function isWaiting(status: RosterStatus, { cells }: Violation): boolean {
  return cells.some((cell) => answerIn(status, cell) !== 'refused')
}

export function requestSentences(status: RosterStatus, cell: CellRef): string[] {
  const { ward } = status
  return (cellAt(ward, cell.nurse, cell.date).requests ?? []).map((request) => {
    const dates = stretchOf(ward, cell, request)
    return [
      say(requestText(ward, request)),
      dates.length > 1 && t`One wish for ${{ dates: dateText(dates[0], dates.at(-1)) }}.`,
      request.weight === REQUEST_WEIGHTS.strong && t`A strong wish.`,
      say(ANSWER_WORDS[answerTo(status, cell, request)]),
    ]
      .filter(Boolean)
      .join(' ')
  })
}

/** What the cell shows while requests are entered: "off", "N", or "N+" for the first of several. */
export function requestLetters(ward: Ward, requests: readonly Request[]): string {
  const [first, ...others] = requests.flatMap(({ days }) => days)
  const shift = ward.shifts.find(({ code }) => code === first)
  const kind = first === FREE || first === DAY_OFF ? t`off` : first === WORK ? t`on` : '…'
  return (shift ? letterOf(shift) : kind) + (others.length > 0 ? '+' : '')
}

export function strengthOf({ weight }: Request): keyof typeof REQUEST_WEIGHTS {
  if (weight === 'must') return 'promise'
  return weight >= REQUEST_WEIGHTS.strong ? 'strong' : 'wish'
}

/** All the days of a stretch have the same answer. */
function answerTo({ ward, unsolved, solvedCells }: RosterStatus, at: CellRef, request: Request): RequestAnswer {
  const dates = stretchOf(ward, at, request)
  const cells = dates.map((date) => cellAt(ward, at.nurse, date))
  const unmet = cells.filter((_, day) => !isGrantedOn(ward, { nurse: at.nurse, date: dates[day] }, request))
  // A day off that holds is refused only by the night before it, which Solve may yet move.
  if (unmet.some(({ locked, code = DAY_OFF }) => locked && !isGranted(ward, request, code))) return 'refused'
  if (unsolved && cells.some(({ locked }) => !locked)) return 'open'
  if (unmet.length === 0) return 'granted'
  const isNewOn = (date: string): boolean =>
    solvedCells !== undefined && !solvedCells[at.nurse]?.[date]?.requests?.some((old) => isSameRequest(old, request))
  // The solver writes every cell, a day off too.
  return dates.some(isNewOn) || unmet.some(({ code }) => code === undefined) ? 'open' : 'refused'
}

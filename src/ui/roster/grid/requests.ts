// A cell's requests and their answers, in words and in short.
import { requestWords } from '../../../rules/nurse-limits'
import { REQUEST_WEIGHTS, isGranted } from '../../../ward/cells'
import { DAY_OFF, FREE, WORK, letterOf } from '../../../ward/days'
import type { Cell, Request, Ward } from '../../../ward/schema'
import type { Standing } from '../standing'

/** 'open' until the cell is solved or locked. */
export type Answer = 'open' | 'granted' | 'refused'

const ANSWER_WORDS = { open: 'Not yet answered.', granted: 'Granted.', refused: 'Refused.' }

/** One refusal is enough to mark the cell. */
export function answerIn(standing: Standing, cell: Cell): Answer | undefined {
  const answers = cell.requests?.map((request) => answerTo(standing, cell, request))
  return answers?.includes('refused') ? 'refused' : answers?.[0]
}

export function requestSentences(standing: Standing, cell: Cell): string[] {
  return (cell.requests ?? []).map((request) =>
    [
      requestWords(standing.ward, request),
      request.weight === REQUEST_WEIGHTS.strong && 'A strong wish.',
      ANSWER_WORDS[answerTo(standing, cell, request)],
    ]
      .filter(Boolean)
      .join(' '),
  )
}

/** What the cell shows while she enters requests: "off", "N", or "N+" for the first of several. */
export function requestLetters(ward: Ward, requests: readonly Request[]): string {
  const [first, ...others] = requests.flatMap(({ days }) => days)
  const shift = ward.shifts.find(({ code }) => code === first)
  const kind = first === FREE || first === DAY_OFF ? 'off' : first === WORK ? 'on' : '…'
  return (shift ? letterOf(shift) : kind) + (others.length > 0 ? '+' : '')
}

export function strengthOf({ weight }: Request): keyof typeof REQUEST_WEIGHTS {
  if (weight === 'must') return 'promise'
  return weight >= REQUEST_WEIGHTS.strong ? 'strong' : 'wish'
}

function answerTo({ ward, unsolved }: Standing, { code = DAY_OFF, locked }: Cell, request: Request): Answer {
  if (unsolved && !locked) return 'open'
  return isGranted(ward, request, code) ? 'granted' : 'refused'
}

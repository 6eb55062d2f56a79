// How long advice takes on a solved month, each kind beside a plain way to the same answer.
import { produce } from 'immer'
import { createAdviceContext } from '../src/advice/context'
import { findFixes } from '../src/advice/fixes/fixes'
import { withSickness } from '../src/advice/sick-call/gap'
import { findReplacements } from '../src/advice/sick-call/replacements'
import type { SickCall } from '../src/advice/sick-call/sickness'
import { planOf } from '../src/planning/plan'
import { reportOn } from '../src/planning/report'
import { violationKey } from '../src/planning/violation-text'
import type { Violation } from '../src/planning/violations'
import { scoreRoster } from '../src/problem/scorer'
import type { Roster } from '../src/problem/values'
import { finished } from '../src/slicing/finished'
import { Random } from '../src/solver/random'
import { filled } from '../src/testing/filled'
import { changeCell } from '../src/ward/cells'
import type { Ward } from '../src/ward/schema'
import type { Options } from './options'
import { benchRepairs, sickCalls } from './repairs'
import { median, namedTable } from './table'
import { atHand, loadWard } from './wards'

/** Steps, not seconds, so that every machine asks about the same roster. */
const SEARCH_STEPS = 3000
const QUESTIONS = 20

/** One row of the table. */
interface Kind {
  readonly name: string
  readonly targetMs: number
  readonly peer: string
  /** Each is given a solved month. */
  readonly questionsOn: (ward: Ward) => { readonly ask: () => unknown; readonly askPeer: () => unknown }[]
}

/** One for all questions, as in the worker. */
const context = createAdviceContext()

const KINDS: readonly Kind[] = [
  {
    name: 'Fixes',
    targetMs: 300,
    peer: 'single moves and swaps, each scored whole',
    questionsOn: (month) =>
      faultsIn(month).map(({ ward, violation }) => ({
        ask: () => finished(findFixes(ward, { violation }, context)),
        askPeer: () => scoreEachStep(ward, violation),
      })),
  },
  {
    name: 'Replacements',
    targetMs: 300,
    peer: 'each nurse, planned and scored whole',
    questionsOn: (ward) =>
      sickCalls(ward, QUESTIONS).map((call) => ({
        ask: () => finished(findReplacements(ward, call, context)),
        askPeer: () => scoreEachReplacement(ward, call),
      })),
  },
]

export async function benchAdvice(options: Options): Promise<void> {
  const months = new Map<string, Ward>()
  for (const name of atHand(options.wards ?? ['demo', 'tokyo-three-shift'])) {
    months.set(name, filled(await loadWard(name), SEARCH_STEPS))
  }
  const print = namedTable('Advice on a solved month, in milliseconds', {
    Ward: 18,
    Advice: 12,
    Questions: 0,
    Median: 0,
    Slowest: 0,
    Target: 0,
    'Peer, median': 0,
    Peer: 42,
  })
  for (const [name, month] of months) {
    for (const kind of KINDS) {
      const questions = kind.questionsOn(month)
      const ours = questions.map(({ ask }) => milliseconds(ask))
      print({
        Ward: name,
        Advice: kind.name,
        Questions: questions.length,
        Median: Math.round(median(ours)),
        Slowest: Math.round(Math.max(...ours)),
        Target: kind.targetMs,
        'Peer, median': Math.round(median(questions.map(({ askPeer }) => milliseconds(askPeer)))),
        Peer: kind.peer,
      })
    }
  }
  const demo = months.get('demo')
  if (demo) await benchRepairs(demo, options)
}

function milliseconds(work: () => unknown): number {
  const began = performance.now()
  work()
  return performance.now() - began
}

/** A violation that is new after one seeded cell is overwritten: a broken must, an unfilled shift or a preference. */
function faultsIn(month: Ward): { ward: Ward; violation: Violation }[] {
  const random = new Random(1)
  const { periodIndex, problem } = planOf(month)
  const standing = new Set(reportOn(month).violations.map(violationKey))
  const faults = []
  for (let tries = 0; faults.length < QUESTIONS && tries < 50 * QUESTIONS; tries++) {
    const [nurse, day] = [random.below(month.nurses.length), random.below(periodIndex.days)]
    const code = periodIndex.codeOf(random.shuffled(problem.nurses[nurse].choices[day].members)[0])
    const cell = { nurse: month.nurses[nurse].id, date: periodIndex.dates[day] }
    const ward = produce(month, (draft) => changeCell(draft, cell, { code }))
    const violation = random.shuffled(reportOn(ward).violations).find((one) => !standing.has(violationKey(one)))
    if (violation) faults.push({ ward, violation })
  }
  return faults
}

/** Only the first step of a fix, and only on single days. */
function scoreEachStep(ward: Ward, { nurse: id, dates }: Violation): void {
  const { periodIndex, problem, roster } = planOf(ward)
  const holding = (rows: Roster, nurse: number, day: number, value: number): Roster =>
    rows.with(nurse, rows[nurse].with(day, value))
  for (const { index } of periodIndex.members.filter(({ nurse }) => id === null || nurse.id === id)) {
    for (const day of dates.map((date) => periodIndex.dayOf(date)).filter((at) => at >= 0 && at < periodIndex.days)) {
      const held = roster[index][day]
      for (const value of problem.nurses[index].choices[day].members) {
        if (value !== held) scoreRoster(problem, holding(roster, index, day, value))
      }
      for (const [other, row] of id === null ? [] : roster.entries()) {
        if (row[day] !== held) scoreRoster(problem, holding(holding(roster, index, day, row[day]), other, day, held))
      }
    }
  }
}

function scoreEachReplacement(month: Ward, call: SickCall): void {
  const sick = withSickness(month, call)
  for (const { date, code } of call.shifts) {
    for (const { id: nurse } of sick.nurses.filter(({ id }) => id !== call.nurse)) {
      const ward = structuredClone(sick)
      changeCell(ward, { nurse, date }, { code })
      reportOn(ward)
    }
  }
}

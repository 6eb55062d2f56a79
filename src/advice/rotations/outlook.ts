// The musts that rotations will break if their nurses follow them, found by scoring each of the coming periods in turn.
import { msg } from '@lingui/core/macro'
import { dateText, listText, type Text } from '../../messages/message'
import { ruleLimits } from '../../planning/cycle-limits'
import { isMust, unitsBeyond, SIDES, type CoverLimit, type Side } from '../../problem/limits'
import { valueOn } from '../../problem/problem'
import { scoreRow } from '../../problem/scorer'
import { UNKNOWN, type Row, type Value } from '../../problem/values'
import { scopeOf } from '../../rules/binding'
import { kindOf } from '../../rules/catalogue'
import { coverLimits } from '../../rules/cover-limits'
import { PeriodIndex, isKnown, type StaffMember } from '../../rules/period-index'
import { coverName } from '../../rules/phrases'
import { isInForce } from '../../rules/rule'
import { datesOf, type Period } from '../../ward/calendar'
import { ANY_DAY } from '../../ward/days'
import { rulesIn } from '../../ward/on-date'
import { periodsAhead } from '../../ward/periods-ahead'
import { rotationCode, rotationOf, rotationsIn } from '../../ward/rotations'
import type { Ward } from '../../ward/schema'

interface ComingBreach {
  readonly nurse: string
  /** As a violation has it. */
  readonly rule: string
  /** The places among the outlook's periods of those in which it is broken. */
  readonly periods: number[]
  /** The first case, with who and when. */
  readonly message: Text
}

export interface Outlook {
  /** The open one first. */
  readonly periods: readonly Period[]
  /** The earliest first. */
  readonly breaches: readonly ComingBreach[]
}

interface Case {
  readonly nurses: readonly StaffMember[]
  readonly rule: string
  readonly message: Text
}

/** Three years, which hold each change of the clocks and each holiday on several weekdays. */
const DAYS_AHEAD = 3 * 365

/**
 * The ward's real past counts. Leave, locks and requests do not, since they are no part of a pattern. The nurses in no
 * rotation are taken to do whatever helps.
 */
export function* outlookOf(open: Ward): Generator<void, Outlook> {
  const periods = periodsAhead(open, DAYS_AHEAD)
  const placed = open.rotations?.flatMap(({ places }) => places) ?? []
  if (rotationsIn(open).length === 0 || placed.length === 0) return { periods, breaches: [] }
  const rules = open.rules.filter((rule) => isInForce(rule) && rule.weight === 'must')
  const cells = Object.fromEntries(open.nurses.map(({ id }) => [id, { ...open.cells[id] }]))
  for (const { nurse } of placed) {
    const own = Object.entries(cells[nurse])
    const { start } = periods.find((period) => rotationOf({ ...open, period }, nurse)) ?? open.period
    cells[nurse] = Object.fromEntries(own.filter(([date]) => date < start))
  }
  const found = new Map<string, ComingBreach>()
  for (const [at, period] of periods.entries()) {
    const plannedPeriods = [...(open.plannedPeriods ?? []), ...periods.slice(0, at)]
    const ward = { ...open, rules, period, cells, plannedPeriods }
    const dates = datesOf(period)
    for (const { id } of ward.nurses.filter((nurse) => rotationOf(ward, nurse.id))) {
      for (const date of dates) cells[id][date] = { code: rotationCode(ward, id, date) }
    }
    for (const { nurses, rule, message } of yield* casesIn(new PeriodIndex(ward))) {
      for (const { id: nurse } of nurses.map((member) => member.nurse)) {
        const breach = found.get(`${nurse} ${rule}`) ?? { nurse, rule, periods: [], message }
        found.set(`${nurse} ${rule}`, breach)
        if (breach.periods.at(-1) !== at) breach.periods.push(at)
      }
    }
  }
  return { periods, breaches: [...found.values()] }
}

function* casesIn(periodIndex: PeriodIndex): Generator<void, Case[]> {
  const { ward, members } = periodIndex
  const onStaff = members.filter(({ first, last }) => first <= last)
  const rows = new Map(
    onStaff.filter(({ nurse }) => rotationOf(ward, nurse.id)).map((member) => [member, periodIndex.rowOf(member)]),
  )
  const cases: Case[] = []
  for (const [member, row] of rows) {
    yield
    cases.push(...casesInRow(periodIndex, member, row))
  }
  for (const line of ward.cover) {
    // The other nurses make up a least.
    const limits = coverLimits(periodIndex, line)
    cases.push(...limits.flatMap((limit) => caseOnDay(periodIndex, rows, limit, 'most', coverName(ward, line))))
  }
  for (const rule of rulesIn(ward)) {
    for (const limit of kindOf(rule).coverLimits?.(rule.fields, scopeOf(periodIndex, rule)) ?? []) {
      cases.push(...SIDES.flatMap((side) => caseOnDay(periodIndex, rows, { ...limit, rule: rule.id }, side)))
    }
  }
  return cases
}

/** The first of each rule. */
function casesInRow(periodIndex: PeriodIndex, member: StaffMember, row: Row): Case[] {
  const choices = periodIndex.dates.map(() => periodIndex.set([ANY_DAY]))
  const { breaches } = scoreRow({ ...member, choices, limits: ruleLimits(periodIndex, member) }, row)
  const firsts = breaches.filter(({ limit }, at) => limit.rule !== breaches[at - 1]?.limit.rule)
  return firsts.map((breach) => {
    const said = breach.limit.explain({ ...breach, valueOn: (day) => valueOn(member, row, day) })
    const days = (said.days ?? breach.days).filter((day) => isKnown(member, day))
    const [from, to] = [days.at(0) ?? member.first, days.at(-1) ?? member.last].map((day) => periodIndex.dateOf(day))
    const message = caseText([member.nurse.name, dateText(from, to)], said.text)
    return { nurses: [member], rule: breach.limit.rule, message }
  })
}

/** A must between nurses that is broken whatever those without a row do. */
function caseOnDay(
  periodIndex: PeriodIndex,
  rows: ReadonlyMap<StaffMember, Row>,
  limit: CoverLimit,
  side: Side,
  name?: Text,
): Case[] {
  const bound = limit[side]
  if (!isMust(bound)) return []
  const heldBy = (member: StaffMember, day: number): Value => {
    const row = rows.get(member)
    return row ? valueOn(member, row, day) : UNKNOWN
  }
  const nurses = new Set<StaffMember>()
  let total = 0
  for (const { day, values, sign, ...term } of limit.terms) {
    const helps = sign > 0 === (side === 'least')
    for (const member of term.nurses.map((index) => periodIndex.members[index])) {
      const value = heldBy(member, day)
      if (value === UNKNOWN ? !helps : !values.has[value]) continue
      total += sign
      if (!helps) nurses.add(member)
    }
  }
  if (nurses.size === 0 || unitsBeyond(bound, side, total) === 0) return []
  const who = name ? [name] : [...nurses].map(({ nurse }) => nurse.name)
  const { text } = limit.explain({ side, total, days: [limit.day] })
  return [
    {
      nurses: [...nurses],
      rule: limit.rule,
      message: caseText([...who, dateText(periodIndex.dateOf(limit.day))], text),
    },
  ]
}

function caseText(heading: Text[], detail: Text): Text {
  return msg`${{ heading: listText(heading, 'comma') }}: ${{ detail }}`
}

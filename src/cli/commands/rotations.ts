import { plural, t } from '@lingui/core/macro'
import type { DesignedRotation } from '../../advice/rotations/design'
import { breachesOf, keptText, type ToldBreach } from '../../advice/rotations/outlook-text'
import { proposeRotations, type RotationProposal } from '../../advice/rotations/proposal'
import { say } from '../../messages/translator'
import { planOf } from '../../planning/plan'
import type { Score } from '../../problem/score'
import { finished } from '../../slicing/finished'
import { WEEK } from '../../ward/calendar'
import { letterOf } from '../../ward/days'
import type { Ward } from '../../ward/schema'
import { STATUS } from '../command-error'
import { loadWard } from '../read-files'
import type { SheetAnswers } from '../sheet-options'
import { table, weekdayHeading } from '../tables'

interface Options extends SheetAnswers {
  readonly weeks?: number
  readonly seed: number
  readonly json?: boolean
}

export async function run(file: string, { weeks, seed, json, ...answers }: Options): Promise<number> {
  const ward = await loadWard(file, { period: 'next', answers })
  const design = finished(proposeRotations(planOf(ward), { weeks, seed }))
  if (json) console.log(JSON.stringify(jsonOf(ward, design)))
  else if (design.rotations.length > 0) console.log(textOf(ward, design))
  for (const obstacle of design.obstacles) console.error(say(obstacle))
  return design.rotations.length > 0 ? STATUS.done : STATUS.questionOpen
}

function inTurn({ places }: DesignedRotation): string[] {
  return places.toSorted((a, b) => a.week - b.week).map(({ nurse }) => nurse)
}

function breachesIn(ward: Ward, { outlook }: RotationProposal, rotation: DesignedRotation): ToldBreach[] {
  return outlook ? breachesOf(ward, outlook, inTurn(rotation)) : []
}

function jsonOf(ward: Ward, design: RotationProposal): object {
  const { rotations: found, obstacles } = design
  return {
    rotations: found.map((one) => ({ nurses: inTurn(one), weeks: one.weeks, penaltyEach: one.penaltyEach })),
    breaks: found.flatMap((one, rotation) =>
      breachesIn(ward, design, one).map(({ rule, period, text }) => ({ rotation, rule, period, text: say(text) })),
    ),
    obstacles: obstacles.map(say),
  }
}

function textOf(ward: Ward, design: RotationProposal): string {
  const { rotations: found, month, outlook } = design
  const letters = new Map(ward.shifts.map((shift) => [shift.code, letterOf(shift)]))
  const names = new Map(ward.nurses.map(({ id, name }) => [id, name]))
  const weekdays = Array.from({ length: WEEK }, (_, day) => weekdayHeading((ward.weekStart + day) % WEEK))
  const tables = found.map((one, at) => {
    const [shifts, weeks] = [one.weeks.flat().filter(Boolean).length, one.weeks.length]
    const rows = one.weeks.map((codes, week) => [
      week + 1,
      ...codes.map((code) => letters.get(code) ?? '-'),
      names.get(inTurn(one)[week]) ?? '',
    ])
    const title = t`Rotation ${{ number: at + 1 }}: ${plural(shifts, { one: '# shift', other: '# shifts' })} in ${plural(weeks, { one: '# week', other: '# weeks' })}, penalty ${{ penalty: one.penaltyEach }} for each nurse`
    const breaks = breachesIn(ward, design, one).map(({ text }) => text)
    const ahead = breaks.length === 0 && outlook ? [keptText(outlook)] : breaks
    return [title, table([[t`Week`, ...weekdays, t`Begins here`], ...rows]), ...ahead.map(say)].join('\n')
  })
  return [...tables, ...(month ? [scoreWords(month.score)] : [])].join('\n\n')
}

function scoreWords({ broken, unfilled, penalty }: Score): string {
  if (broken > 0) return t`Before any search, the period built around them breaks a must, at a penalty of ${penalty}.`
  return unfilled > 0
    ? t`Before any search, the period built around them leaves shifts unfilled, at a penalty of ${penalty}.`
    : t`Before any search, the period built around them keeps every must, at a penalty of ${penalty}.`
}

import { planOf } from '../planning/plan'
import { lpText } from '../solver/programme/lp-text'
import { cellVariable, programmeOf } from '../solver/programme/programme'
import type { Ward } from '../ward/schema'

/** The ward's period as a 0/1 programme, headed by the key to its variables. */
export function lpFile(ward: Ward): string {
  return lpText(programmeOf(planOf(ward).problem).programme, [
    `${ward.name}, ${ward.period.start} to ${ward.period.end}`,
    `${cellVariable(0, 2, 1)} is 1 when nurse 0 has value 1 on day 2. Days count from 0. A value ruled out has no variable.`,
    ...['a day off', ...ward.shifts.map(({ code }) => code)].map((code, value) => `value ${value}: ${code}`),
    ...ward.nurses.map(({ id }, nurse) => `nurse ${nurse}: ${id}`),
  ])
}

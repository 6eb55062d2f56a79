import { publishedOf } from '../ward/published'
import type { Plan } from './plan'

/** The plan with the leave that was published held in place. The solver may have granted it, but it has been approved. */
export function withPublishedLeave(plan: Plan): Plan {
  const { periodIndex, problem, roster } = plan
  const published = publishedOf(periodIndex.ward)
  if (!published) return plan
  const nurses = problem.nurses.map((nurse, index) => {
    const choices = nurse.choices.map((open, day) => {
      const shift = periodIndex.shiftOf(roster[index][day])
      const isHeld =
        shift?.kind === 'absence' &&
        open.members.length > 1 &&
        published.codeAt(periodIndex.ward.nurses[index].id, periodIndex.dates[day]) === shift.code
      return isHeld ? periodIndex.set([shift.code]) : open
    })
    return { ...nurse, choices }
  })
  return { ...plan, problem: { ...problem, nurses } }
}

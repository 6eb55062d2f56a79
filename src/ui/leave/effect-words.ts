// What the dialog says of an absence before it is entered or taken back.
import { plural, t } from '@lingui/core/macro'
import type { AbsenceEffects, DatedShift } from '../../accounts/absence-effects'
import { dateText, listText, periodText, type Text } from '../../messages/message'
import { addDays, type IsoDate } from '../../ward/calendar'
import { nameOf } from '../../ward/days'
import { excessWords, minutesFigure } from './leave-words'

export interface EffectLine {
  readonly words: string
  /** The planner should think again. */
  readonly isWarning?: boolean
}

const MOST_LISTED = 7

export function effectLines(effects: AbsenceEffects, isLeave: boolean, isTakingBack: boolean): EffectLine[] {
  const { years, replaced, restored, kept, nightBefore, locks, promises, published, realTimes, excesses } = effects
  const hours = minutesFigure(Math.abs(effects.minutes))
  const [drawn, credited] =
    effects.minutes < 0 || isTakingBack
      ? [t`It gives back ${hours} h of leave.`, t`It takes away ${hours} h that were credited.`]
      : [t`It draws ${hours} h of leave.`, t`It is credited with ${hours} h.`]
  const line = (isSaid: unknown, words: () => string, isWarning = false): EffectLine[] =>
    isSaid ? [{ words: words(), isWarning }] : []
  return [
    { words: isLeave ? drawn : credited },
    ...years.map(({ period, entitled, left }) => {
      const [year, all, rest] = [periodText(period), minutesFigure(entitled), minutesFigure(Math.abs(left))]
      return left < 0
        ? { words: t`The ${all} h for ${year} would be overdrawn by ${rest} h.`, isWarning: true }
        : { words: t`${rest} h would be left of the ${all} h for ${year}.` }
    }),
    ...line(
      replaced.length,
      () =>
        t`It replaces ${plural({ count: replaced.length }, { one: '# planned shift', other: '# planned shifts' })}: ${{ shifts: shiftsText(replaced) }}.`,
    ),
    ...line(restored.length, () => t`These shifts come back: ${{ shifts: shiftsText(restored) }}.`),
    ...line(published.length, () => t`It changes published days: ${{ dates: datesText(published) }}.`, true),
    ...line(realTimes.length, () => t`The times really worked are lost: ${{ dates: datesText(realTimes) }}.`, true),
    ...(isTakingBack
      ? line(true, () => t`Requests for it are withdrawn, and the days off within these dates are unlocked.`)
      : [
          ...line(locks.length, () => t`It changes locked days: ${{ dates: datesText(locks) }}.`, true),
          ...line(promises.length, () => t`It goes against a promise: ${{ dates: datesText(promises) }}.`, true),
          ...line(kept.length, () => t`Other absences stay as they are: ${{ absences: shiftsText(kept) }}.`),
          ...line(
            nightBefore,
            () =>
              t`A shift runs into the first day, and stays: ${{ shift: shiftsText(nightBefore ? [nightBefore] : []) }}.`,
            true,
          ),
          ...excesses.slice(0, MOST_LISTED).map((excess) => ({ words: excessWords(excess), isWarning: true })),
        ]),
  ]
}

function shiftsText(shifts: readonly DatedShift[]): Text {
  const runs = runsOf(shifts, (a, b) => a.shift === b.shift)
  return shortList(
    runs.map(([first, last]) => t`${{ shift: nameOf(first.shift) }} on ${{ dates: dateText(first.date, last.date) }}`),
  )
}

function datesText(dates: readonly IsoDate[]): Text {
  const runs = runsOf(
    dates.map((date) => ({ date })),
    () => true,
  )
  return shortList(runs.map(([first, last]) => dateText(first.date, last.date)))
}

/** The first and the last of each run of days in a row. */
function runsOf<Day extends { readonly date: IsoDate }>(
  days: readonly Day[],
  isAlike: (a: Day, b: Day) => boolean,
): [Day, Day][] {
  const runs: [Day, Day][] = []
  for (const day of days) {
    const run = runs.at(-1)
    if (run && addDays(run[1].date, 1) === day.date && isAlike(run[1], day)) run[1] = day
    else runs.push([day, day])
  }
  return runs
}

function shortList(items: readonly Text[]): Text {
  const more = items.length - MOST_LISTED
  return listText(more > 0 ? [...items.slice(0, MOST_LISTED), t`${more} more`] : items, 'and')
}

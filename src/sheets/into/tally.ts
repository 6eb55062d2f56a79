// Counts what comes in from a sheet, and what does not.
import { plural } from '../../rules/words'
import type { IsoDate } from '../../ward/calendar'
import type { Nurse } from '../../ward/schema'

/** What the sheet has for one nurse, in date order. A day for which it has no column is not there. */
export interface Row {
  readonly nurse: Nurse
  readonly texts: Map<IsoDate, string>
}

/** Stands for an absence of unknown kind. No shift's code begins with @. */
export const ABSENT = '@absent'

const LOSSES = {
  locked: (cells: string, who: string): string => `Locks keep ${cells} unchanged (${who}).`,
  unstaffed: (cells: string, who: string): string =>
    `Left out for lying before a nurse joins or after she leaves: ${cells} (${who}). Those dates are under Nurses.`,
  notPast: (cells: string): string => `Left out for not lying before the open period: ${cells}.`,
  doubled: (cells: string, who: string): string =>
    `Where two lines are one nurse’s and differ, the first counts: ${cells} (${who}).`,
  unknownAbsence: (cells: string, who: string): string =>
    `Marked as absent, and taken as the ward’s first kind of leave: ${cells} (${who}).`,
  noAbsence: (cells: string, who: string): string =>
    `Marked as absent, and left out for want of a kind of absence: ${cells} (${who}).`,
  absenceReplaced: (cells: string, who: string): string => `The sheet replaces an absence in ${cells} (${who}).`,
  requestReplaced: (cells: string, who: string): string =>
    `The sheet replaces an earlier request in ${cells} (${who}).`,
  halfNight: (cells: string, who: string): string =>
    `A shift that takes two cells has only its first, in ${cells} (${who}).`,
}
type Loss = keyof typeof LOSSES

const MOST_NAMED = 3

export class ImportCounts {
  taken = 0
  private readonly losses = new Map<Loss, { count: number; names: Set<string> }>()

  lose(loss: Loss, { name }: Nurse): void {
    const { count, names } = this.losses.get(loss) ?? { count: 0, names: new Set<string>() }
    this.losses.set(loss, { count: count + 1, names: names.add(name) })
  }

  sentences(): string[] {
    return [...this.losses].map(([loss, { count, names }]) => {
      const more = names.size > MOST_NAMED ? ` and ${names.size - MOST_NAMED} more` : ''
      return LOSSES[loss](plural(count, 'cell'), [...names].slice(0, MOST_NAMED).join(', ') + more)
    })
  }
}

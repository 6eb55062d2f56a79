// The shifts of a .ros file, and the ways in which the rest of the file names them.
import { DAY_MINUTES, clockTime, wallMinutes, type Times } from '../../ward/clock'
import { ANY_DAY, DAY_OFF, WORK } from '../../ward/days'
import type { Days, Shift } from '../../ward/schema'
import type { FileEntry } from './file-entry'
import { coloured } from './shift-colours'
import type { XmlElement } from './xml'

const DEAD_OF_NIGHT = 3 * 60

export class RosShifts {
  readonly shifts: Shift[]
  /** What each shift adds to a workload, by its code. */
  readonly units = new Map<string, number>()
  private readonly names = new Map<string, Days>([
    ['-', [DAY_OFF]],
    ['', [DAY_OFF]],
    ['$', [WORK]],
    ['*', [ANY_DAY]],
  ])
  private readonly groups = new Map<string, Days>()

  constructor(root: XmlElement) {
    const shifts = root.list('ShiftTypes', 'Shift').map((element) => {
      const shift = shiftOf(element.required('ID').newIn(this.names, 'shift'), element)
      this.names.set(shift.code, [shift.code])
      this.units.set(shift.code, element.optional('TimeUnits')?.entry.number() ?? shift.minutes)
      return shift
    })
    this.shifts = coloured(shifts.map((shift) => withOwnLetter(shift, shifts)))
    for (const group of root.list('ShiftGroups', 'ShiftGroup')) {
      const listed = this.listedIn(group)
      // "Any shift" reads better than a list of them all.
      const isAll =
        shifts.length > 1 && listed.length === shifts.length && shifts.every(({ code }) => listed.includes(code))
      this.groups.set(group.required('ID').newIn(this.groups, 'group of shifts'), isAll ? [WORK] : listed)
    }
  }

  /** What an element such as `Shift`, `NotShift`, `ShiftGroup` or `NotGroup` names, by id or written in place. */
  namedBy(element: XmlElement): Days {
    if (!element.name.includes('Group')) return element.entry.among(this.names, 'shift')
    const listed = this.listedIn(element)
    return listed.length > 0 ? listed : this.group(element.entry)
  }

  /** An attribute lists shifts with commas between. */
  listed(entry: FileEntry): Days {
    return entry.split(',').flatMap((part) => part.among(this.names, 'shift'))
  }

  group(entry: FileEntry): Days {
    return entry.among(this.groups, 'group of shifts')
  }

  private listedIn(group: XmlElement): Days {
    return [...new Set(group.all('Shift').flatMap((shift) => shift.entry.among(this.names, 'shift')))]
  }
}

function shiftOf(code: string, element: XmlElement): Omit<Shift, 'colour'> {
  element.skip('Color')
  const start = element.optional('StartTime')?.entry.time()
  const duration = element.optional('Duration')?.entry.whole(DAY_MINUTES)
  const end =
    element.optional('EndTime')?.entry.time() ?? (start !== undefined && duration ? start + duration : undefined)
  const times = start === undefined || end === undefined ? undefined : { start: clockTime(start), end: clockTime(end) }
  const wall = times && wallMinutes(times)
  const letter = element.optional('Label')?.entry.text || code
  return {
    code,
    ...(letter !== code && { letter }),
    name: element.optional('Name')?.entry.text || letter,
    kind: 'shift',
    ...(times && { times }),
    minutes: duration ?? (wall ? wall.end - wall.start : 0),
    worked: true,
    ...(times && isNight(times) && { night: true }),
    ...(element.optional('AutoAllocate')?.entry.boolean() === false && { byHand: true }),
  }
}

/** Two shifts under one label could not be told apart in the grid, so they keep their ids. */
function withOwnLetter<Labelled extends Pick<Shift, 'code' | 'letter'>>(shift: Labelled, all: Labelled[]): Labelled {
  const taken = all.some((other) => other !== shift && (other.letter ?? other.code) === shift.letter)
  return taken ? { ...shift, letter: undefined } : shift
}

/** A night is on duty at three in the morning, and is over by noon. */
function isNight(times: Times): boolean {
  const { start, end } = wallMinutes(times)
  return [0, DAY_MINUTES].some((day) => start <= day + DEAD_OF_NIGHT && end > day + DEAD_OF_NIGHT && end <= day + 720)
}

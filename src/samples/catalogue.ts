import { msg } from '@lingui/core/macro'
import type { Text } from '../messages/message'
import type { Ward } from '../ward/schema'

export interface Sample {
  /** What `?sample=` and the command line call it. */
  readonly name: string
  readonly title: Text
  readonly about: Text
  readonly source: Text
  readonly load: () => Promise<Ward>
}

const BRUCKER =
  'Brucker, Qu, Burke and Post, “A decomposition, construction and post-processing approach for nurse rostering”'
const IKEGAMI = 'Ikegami and Niwa, “A subproblem-centric model and approach to the nurse scheduling problem”'
const MILLAR = 'Millar and Kiragu, “Cyclic and non-cyclic scheduling of 12 h shift nurses by network programming”'
const MURTHY = 'Murthy, “A scheduling model incorporating information on daily availability of personnel”'

export const SAMPLES: readonly Sample[] = [
  {
    name: 'demo',
    title: msg`Intensive care`,
    about: msg`17 nurses on four shifts, with last month’s end, some leave and some requests.`,
    source: msg`After ${{ paper: BRUCKER }}`,
    load: async () => (await import('./demo')).demo(),
  },
  {
    name: 'dutch-icu',
    title: msg`Dutch intensive care`,
    about: msg`16 nurses on four shifts, with 11 musts, 10 preferences and only 6 shifts to spare.`,
    source: BRUCKER,
    load: async () => (await import('./dutch-icu')).dutchIcu(),
  },
  {
    name: 'twelve-hour',
    title: msg`Twelve-hour shifts`,
    about: msg`8 nurses on days and nights for a fortnight, with no shift to spare.`,
    source: MILLAR,
    load: async () => (await import('./twelve-hour')).twelveHour(),
  },
  {
    name: 'leave-goals',
    title: msg`Planning around leave`,
    about: msg`16 nurses who ask for 22 days of leave, with a senior on every shift.`,
    source: MURTHY,
    load: async () => (await import('./leave-goals')).leaveGoals(),
  },
  {
    name: 'tokyo-two-shift',
    title: msg`Tokyo, two shifts`,
    about: msg`28 nurses in three teams, with a long night that takes two days.`,
    source: IKEGAMI,
    load: async () => (await import('./tokyo-two-shift')).tokyoTwoShift(),
  },
  {
    name: 'tokyo-three-shift',
    title: msg`Tokyo, three shifts`,
    about: msg`25 nurses in two teams, with cover by skill and nights in pairs.`,
    source: IKEGAMI,
    load: async () => (await import('./tokyo-three-shift')).tokyoThreeShift(),
  },
  {
    name: 'tokyo-three-shift-1.1',
    title: msg`Tokyo, three shifts, more requests`,
    about: msg`The three-shift ward, with 27 more requests not to work a night.`,
    source: IKEGAMI,
    load: async () => (await import('./tokyo-three-shift')).withNightsRefused(),
  },
  {
    name: 'tokyo-three-shift-1.2',
    title: msg`Tokyo, three shifts, most requests`,
    about: msg`Those requests, and one nurse who is kept off evenings and nights on 18 days.`,
    source: IKEGAMI,
    load: async () => (await import('./tokyo-three-shift')).withOneNurseOnDays(),
  },
]

export function findSample(name: string): Sample | undefined {
  return SAMPLES.find((sample) => sample.name === name)
}

import type { Ward } from '../ward/schema'

export interface Sample {
  /** What `?sample=` and the command line call it. */
  readonly name: string
  readonly title: string
  readonly about: string
  readonly source: string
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
    title: 'Intensive care',
    about: '17 nurses on four shifts, with last month’s end, some leave and some requests.',
    source: `After ${BRUCKER}`,
    load: async () => (await import('./demo')).demo(),
  },
  {
    name: 'dutch-icu',
    title: 'Dutch intensive care',
    about: '16 nurses on four shifts, with 11 musts, 10 preferences and only 6 shifts to spare.',
    source: BRUCKER,
    load: async () => (await import('./dutch-icu')).dutchIcu(),
  },
  {
    name: 'twelve-hour',
    title: 'Twelve-hour shifts',
    about: '8 nurses on days and nights for a fortnight, with no shift to spare.',
    source: MILLAR,
    load: async () => (await import('./twelve-hour')).twelveHour(),
  },
  {
    name: 'leave-goals',
    title: 'Planning around leave',
    about: '16 nurses who ask for 22 days of leave, with a senior on every shift.',
    source: MURTHY,
    load: async () => (await import('./leave-goals')).leaveGoals(),
  },
  {
    name: 'tokyo-two-shift',
    title: 'Tokyo, two shifts',
    about: '28 nurses in three teams, with a long night that takes two days.',
    source: IKEGAMI,
    load: async () => (await import('./tokyo-two-shift')).tokyoTwoShift(),
  },
  {
    name: 'tokyo-three-shift',
    title: 'Tokyo, three shifts',
    about: '25 nurses in two teams, with cover by skill and nights in pairs.',
    source: IKEGAMI,
    load: async () => (await import('./tokyo-three-shift')).tokyoThreeShift(),
  },
  {
    name: 'tokyo-three-shift-1.1',
    title: 'Tokyo, three shifts, more requests',
    about: 'The three-shift ward, with 27 more requests not to work a night.',
    source: IKEGAMI,
    load: async () => (await import('./tokyo-three-shift')).withNightsRefused(),
  },
  {
    name: 'tokyo-three-shift-1.2',
    title: 'Tokyo, three shifts, most requests',
    about: 'Those requests, and one nurse who is kept off evenings and nights on 18 days.',
    source: IKEGAMI,
    load: async () => (await import('./tokyo-three-shift')).withOneNurseOnDays(),
  },
]

export function findSample(name: string): Sample | undefined {
  return SAMPLES.find((sample) => sample.name === name)
}

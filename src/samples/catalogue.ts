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
]

export function findSample(name: string): Sample | undefined {
  return SAMPLES.find((sample) => sample.name === name)
}

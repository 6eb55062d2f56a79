import { expect, test } from 'vitest'
import { Random } from '../../solver/random'
import { runs } from '../../testing/series'
import { sum } from '../../ward/arithmetic'
import { EMPTY, cheapestCovering, type Option, type Places } from './covering'

/** Tries every shift, or none, for every nurse. */
function byTrying(places: Places[], nurses: number[], options: Option[], taken: Option[] = []): number {
  if (nurses.length > 0) {
    const open = options.filter(({ team }) => team === nurses[0])
    const choices = [taken, ...open.map((option) => [...taken, option])]
    return Math.min(...choices.map((choice) => byTrying(places, nurses.slice(1), options, choice)))
  }
  const gaps = places.map(({ least, most }, place) => {
    const heads = taken.filter(({ fills }) => fills.includes(place)).length
    return heads > most ? Infinity : Math.max(0, least - heads)
  })
  return EMPTY * sum(gaps) + sum(taken.map(({ cost }) => cost))
}

test('a small day is covered as cheaply as by trying everything', () => {
  for (let seed = 1; seed <= runs(200); seed++) {
    const random = new Random(seed)
    const some = <Item>(most: number, make: () => Item): Item[] => Array.from({ length: 1 + random.below(most) }, make)
    const places = some(5, () => ({ least: random.below(4), most: 1 + random.below(6) }))
    const teams = some(3, () => 1 + random.below(2))
    const options = teams.flatMap((_, team) =>
      some(3, () => ({ team, cost: random.below(4), fills: [...places.keys()].filter(() => random.below(2) === 0) })),
    )
    const nurses = teams.flatMap((heads, team) => Array<number>(heads).fill(team))
    expect(cheapestCovering(places, teams, options, 0), `seed ${seed}`).toBe(byTrying(places, nurses, options))
  }
})

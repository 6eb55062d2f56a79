import type { Shift } from '../../../ward/schema'
import { onTheClock, type Times } from '../time'
import type { Dice } from './dice'

export function timesOf(text: string): Times {
  return { start: text.slice(0, 5), end: text.slice(6) }
}

function shift(dice: Dice, code: string, choices: string[], keys: Partial<Shift> = {}): Shift {
  const times = dice.chance(0.08) ? undefined : timesOf(dice.pick(choices))
  const { start, end } = times ? onTheClock(times) : { start: 0, end: 480 }
  const minutes = dice.chance(0.03) ? 0 : end - start - dice.pick([0, 0, 30, 45])
  return { code, name: code, kind: 'shift', ...(times && { times }), minutes, worked: true, colour: '#808080', ...keys }
}

/** Its hours stand in one cell or in both, and its second cell has times or none. */
function twoCells(dice: Dice, code: string): Shift[] {
  const tail = code.toLowerCase()
  const night = shift(dice, code, ['16:30-09:00', '21:00-07:15', '16:00-00:00', '20:00-08:00'], { night: true, tail })
  const second = shift(dice, tail, ['00:00-09:00', '00:00-07:15', '00:00-08:30'], dice.maybe(0.2, { night: true }))
  if (dice.chance(0.5)) delete second.times
  if (dice.chance(0.5)) second.minutes = 0
  return [night, second]
}

function absence(dice: Dice, code: string, reason: Shift['reason'], worked: boolean): Shift {
  const made = shift(dice, code, ['09:00-17:00', '08:00-12:00', '13:00-21:00'], { kind: 'absence', reason, worked })
  if (dice.chance(0.6)) delete made.times
  return made
}

export function randomShifts(dice: Dice): Shift[] {
  const sometimes = (probability: number, ...shifts: Shift[]): Shift[] => (dice.chance(probability) ? shifts : [])
  const nights = ['23:00-07:00', '22:00-06:00', '21:45-07:15', '19:00-07:30', '00:00-08:00', '18:00-02:30']
  return [
    shift(dice, 'E', ['07:00-15:00', '07:00-16:00', '06:00-14:00', '06:45-14:20', '07:00-19:30']),
    ...sometimes(
      0.5,
      shift(dice, 'D', ['08:00-17:00', '09:10-13:00', '08:00-20:00', '08:00-08:00'], dice.maybe(0.2, { byHand: true })),
    ),
    ...sometimes(0.85, shift(dice, 'L', ['14:00-23:00', '15:00-23:00', '14:00-22:00', '16:00-00:00', '17:00-01:00'])),
    ...sometimes(0.7, shift(dice, 'N', nights, { night: true })),
    ...sometimes(0.45, ...twoCells(dice, 'M')),
    ...sometimes(0.06, ...twoCells(dice, 'K')),
    absence(dice, 'A', 'leave', false),
    ...sometimes(0.6, absence(dice, 'S', 'sick', false)),
    ...sometimes(0.6, absence(dice, 'T', 'study', true)),
  ]
}

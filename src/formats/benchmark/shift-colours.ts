import { SHIFT_COLOURS } from '../../ward/colours'
import type { Shift } from '../../ward/schema'

const { yellow, green, blue, violet, teal, pink, lime, sand, navy, slate, grey } = SHIFT_COLOURS
const LIGHT = [yellow, green, blue, violet, teal, pink, lime, sand]
const DARK = [navy, slate]

/** The files' own colours are loud, and some are the red of a violation. Nights are dark, other work is grey. */
export function coloured(shifts: readonly Omit<Shift, 'colour'>[]): Shift[] {
  let [days, nights] = [0, 0]
  return shifts.map((shift) => {
    if (shift.byHand) return { ...shift, colour: grey }
    return { ...shift, colour: shift.night ? DARK[nights++ % DARK.length] : LIGHT[days++ % LIGHT.length] }
  })
}

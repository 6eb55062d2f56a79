import { PALETTES, SHIFT_COLOURS } from '../../ward/colours'
import type { Shift } from '../../ward/schema'

const { day: LIGHT, night: DARK } = PALETTES

/** The files' own colours are loud, and some are the red of a violation. Nights are dark, other work is grey. */
export function coloured(shifts: readonly Omit<Shift, 'colour'>[]): Shift[] {
  let [days, nights] = [0, 0]
  return shifts.map((shift) => {
    if (shift.byHand) return { ...shift, colour: SHIFT_COLOURS.grey }
    return { ...shift, colour: shift.night ? DARK[nights++ % DARK.length] : LIGHT[days++ % LIGHT.length] }
  })
}

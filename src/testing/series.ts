/** `npm run test:long` sets it. */
export const IS_LONG = process.env.WARDROSTER_LONG === '1'

/** How many random cases a property is tried on. */
export function runs(quick: number): number {
  return IS_LONG ? 25 * quick : quick
}

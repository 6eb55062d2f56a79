// Numbers on screen, in the browser's locale and the digits of the grid.
const plain = new Intl.NumberFormat(undefined, { maximumFractionDigits: 2, numberingSystem: 'latn' })
const rounded = new Intl.NumberFormat(undefined, { maximumFractionDigits: 1, numberingSystem: 'latn' })

export function figure(n: number): string {
  return plain.format(n)
}

/** To one decimal, for hours in a narrow column. */
export function shortFigure(n: number): string {
  return rounded.format(n)
}

/** "+20", "−5" or "0". */
export function signedFigure(n: number): string {
  return n === 0 ? figure(0) : `${n > 0 ? '+' : '−'}${figure(Math.abs(n))}`
}

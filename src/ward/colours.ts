/** Backgrounds for shifts, chosen to stay apart from each other and from the red and amber of violations. */
export const SHIFT_COLOURS = {
  yellow: '#fde7ad',
  green: '#c8edd5',
  blue: '#cfe0fc',
  navy: '#333a63',
  violet: '#e3d6f8',
  teal: '#bfeaea',
  pink: '#f9d5e5',
  lime: '#e1efb8',
  sand: '#e9dcc8',
  slate: '#56627a',
  grey: '#e4e7ec',
} as const

const { yellow, green, blue, violet, teal, pink, lime, sand, navy, slate, grey } = SHIFT_COLOURS

/** In the order in which the shifts of a file get them. */
export const PALETTES = {
  day: [yellow, green, blue, violet, teal, lime, pink, sand],
  night: [navy, slate],
  absence: [grey, sand, pink],
} as const

/** From 0 for black to 1 for white. */
export function luminanceOf(colour: string): number {
  const [r, g, b] = [1, 3, 5].map((at) => (parseInt(colour.slice(at, at + 2), 16) / 255) ** 2.2)
  return 0.2126 * r + 0.7152 * g + 0.0722 * b
}

/** Black or white, whichever reads better on the colour. */
export function plainInkOn(colour: string): string {
  return luminanceOf(colour) < 0.18 ? '#ffffff' : '#000000'
}

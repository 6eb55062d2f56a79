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

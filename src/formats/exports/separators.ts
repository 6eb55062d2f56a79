export const SEPARATORS = { comma: ',', semicolon: ';', tab: '\t' } as const
export type Separator = keyof typeof SEPARATORS

/** Where numbers have a decimal comma, Excel expects semicolons between the columns. */
export function usualSeparator(locale?: string): Separator {
  return new Intl.NumberFormat(locale).format(0.5).includes(',') ? 'semicolon' : 'comma'
}

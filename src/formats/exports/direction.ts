// Names in right-to-left scripts, within lines that run left to right.

const OVERRIDES = /[\u202A-\u202E\u2066-\u2069]/g
const RIGHT_TO_LEFT = /[\u0590-\u08FF\u200F\uFB1D-\uFDFF\uFE70-\uFEFC]/
const LEFT_TO_RIGHT_MARK = '\u200E'

/** Less the invisible characters that turn round all that follows them. */
export function withoutOverrides(text: string): string {
  return text.replaceAll(OVERRIDES, '')
}

/** A name that leaves what follows it in order. Without the mark, "07:00–19:30" after Arabic shows as "19:30–07:00". */
export function inLine(name: string): string {
  return withoutOverrides(name) + (RIGHT_TO_LEFT.test(name) ? LEFT_TO_RIGHT_MARK : '')
}

/** A line that was read back, less what `inLine` adds or leaves out. */
export function unmarked(text: string): string {
  return withoutOverrides(text).replaceAll(LEFT_TO_RIGHT_MARK, '')
}

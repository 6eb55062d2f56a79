// Comparing texts from spreadsheets, whatever their case, width and spacing.

/** Texts that differ only in case, width or spacing have one key. */
export function keyOf(text: string): string {
  return text.normalize('NFKC').toLowerCase().replaceAll(/\s+/g, ' ').trim()
}

/** A test for whether a text holds a word that the pattern `words` matches. */
export function anyOf(words: string): (text: string) => boolean {
  // A word in a script without spaces may stand inside another.
  const pattern = new RegExp(`(?<![a-zà-ÿа-я])(?:${words})(?![a-zà-ÿа-я])`, 'u')
  return (text) => pattern.test(keyOf(text))
}

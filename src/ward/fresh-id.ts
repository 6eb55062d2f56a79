/** The prefix and a number above all that these ids bear, so that the gap left by a deleted one is not filled. */
export function freshId(prefix: string, taken: readonly { readonly id: string }[]): string {
  const numbers = taken.map(({ id }) => (id.startsWith(prefix) ? id.slice(prefix.length) : ''))
  let next = Math.max(0, ...numbers.filter((text) => /^\d{1,9}$/.test(text)).map(Number)) + 1
  while (numbers.includes(String(next))) next++
  return `${prefix}${next}`
}

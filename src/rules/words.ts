/** "1 day", "2.5 hours". */
export function plural(count: number, one: string, many = `${one}s`): string {
  return `${Math.round(count * 100) / 100} ${count === 1 ? one : many}`
}

export function median(numbers: readonly number[]): number {
  const sorted = numbers.toSorted((a, b) => a - b)
  return (sorted[Math.floor((sorted.length - 1) / 2)] + sorted[Math.floor(sorted.length / 2)]) / 2
}

/** Prints the head of a Markdown table, and returns what prints each row as it comes. */
export function table(
  title: string,
  columns: Readonly<Record<string, number>>,
): (...cells: (string | number)[]) => void {
  const widths = Object.entries(columns).map(([name, width]) => Math.max(name.length, width))
  const row = (...cells: (string | number)[]): void =>
    console.log(`| ${cells.map((cell, index) => String(cell).padEnd(widths[index])).join(' | ')} |`)
  console.log(`\n${title}\n`)
  row(...Object.keys(columns))
  row(...widths.map((width) => '-'.repeat(width)))
  return row
}

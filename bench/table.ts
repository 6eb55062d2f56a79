export function median(numbers: readonly number[]): number {
  const sorted = numbers.toSorted((a, b) => a - b)
  return (sorted[Math.floor((sorted.length - 1) / 2)] + sorted[Math.floor(sorted.length / 2)]) / 2
}

export function seedWords(seeds: number): string {
  return seeds === 1 ? 'seed 1' : `medians of seeds 1 to ${seeds}`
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

/** As `table`, with each row's cells given by the names of their columns. Others are left out. */
export function namedTable(
  title: string,
  columns: Readonly<Record<string, number>>,
): (cells: Readonly<Record<string, string | number>>) => void {
  const print = table(title, columns)
  return (cells) => print(...Object.keys(columns).map((name) => cells[name] ?? ''))
}

const notes = new Set<string>()

/** It is held until `printNotes`, so that it does not split a table. */
export function note(text: string): void {
  notes.add(text)
}

/** A note that also makes the whole command fail. */
export function alarm(text: string): void {
  note(`!!! FAILED: ${text} !!!`)
  process.exitCode = 1
}

export function printNotes(): void {
  if (notes.size > 0) console.log(`\n${[...notes].join('\n')}`)
  notes.clear()
}

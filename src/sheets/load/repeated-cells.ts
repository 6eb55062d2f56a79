// A few bytes of a workbook's XML can stand for any number of cells, each of which the library would make.
import { SHEET_LIMITS } from '../book'

const TAG = /<(?:[\w.-]{1,40}:)?(col|column|hyperlink|table-row|(?:covered-)?table-cell|s)(\s[^<>]*)?>/gi

/** Counts what such tags stand for, in XML that comes in pieces. */
export class Repeats {
  cells = 0
  private rows = 1
  private rest = ''

  push(piece: string): void {
    const text = this.rest + piece
    const open = text.lastIndexOf('<')
    const end = open < 0 || text.includes('>', open) ? text.length : open
    this.rest = text.slice(end)
    // No sound tag is this long, and it would be searched again with every piece.
    if (this.rest.length > SHEET_LIMITS.cells) this.cells = Infinity
    for (const [, name, attributes = ''] of text.slice(0, end).matchAll(TAG)) this.count(name.toLowerCase(), attributes)
  }

  private count(name: string, attributes: string): void {
    const valueOf = (key: string): string =>
      new RegExp(`[\\s:]${key}\\s*=\\s*["']([^"']*)`, 'i').exec(attributes)?.[1] ?? ''
    const number = (key: string): number => Math.max(1, Math.abs(Number.parseInt(valueOf(key), 10)) || 1)
    if (name === 'table-row') this.rows = number('number-rows-repeated')
    else if (name === 'col') this.cells += (Math.abs(number('max') - number('min')) + 1) / COLUMNS_TO_A_CELL
    else if (name === 'column') this.cells += number('span') / COLUMNS_TO_A_CELL
    else if (name === 'hyperlink') this.cells += areaOf(valueOf('ref'))
    else if (name === 's') this.cells += number('c')
    // Empty cells are repeated to the sheet's edge in every OpenDocument file, and cost nothing.
    else if (attributes.includes('value-type') || !attributes.endsWith('/')) {
      this.cells += this.rows * number('number-columns-repeated')
    }
  }
}

/** Every sheet of a sound file may style all its 16,384 columns. */
const COLUMNS_TO_A_CELL = 2

function areaOf(range: string): number {
  const [from, to = from] = range.split(':', 2).map((address) => ({
    row: Number(address.replaceAll(/\D/g, '')),
    column: Array.from(address.replaceAll(/[^A-Z]/g, '')).reduce(
      (sum, letter) => 26 * sum + letter.charCodeAt(0) - 64,
      0,
    ),
  }))
  return (Math.abs(to.row - from.row) + 1) * (Math.abs(to.column - from.column) + 1) || Infinity
}

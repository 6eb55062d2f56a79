// The spreadsheet that is being looked over, before anything is taken from it.
import { codeFor } from '../ward/letters'
import type { OpenDocument } from './document'
import type { Notices } from './notices'
import { Store } from './store'

const FEWEST_DATES = 3
/** A week of weekdays' names and one nurse, of which a few may pass for shifts. */
const FEWEST_WORDS = 6
const SAMPLE_LINES = 200

/** A pasted block is a file with no name. `serial` tells one preview from the next. */
export class SheetPreview extends Store<{ readonly file?: File; readonly serial: number }> {
  constructor(private readonly parts: { readonly document: OpenDocument; readonly notices: Notices }) {
    super({ serial: 0 })
  }

  open(file: File): void {
    this.parts.notices.dismiss()
    this.setState({ file, serial: this.state.serial + 1 })
  }

  close(): void {
    this.setState({ file: undefined })
  }

  /** Says whether it was taken: a block that holds names and dates is, and one of shifts alone is not. */
  openPasted(text: string): boolean {
    const { ward } = this.parts.document
    const rows = text
      .trimEnd()
      .split('\n', SAMPLE_LINES)
      .map((line) => line.split('\t'))
    if (rows.length < 2 || !rows.some((row) => row.length > 2)) return false
    const others = [...new Set(rows.flat().map((cell) => cell.trim()))].filter(
      (cell) => codeFor(ward, cell) === undefined,
    )
    const dates = others.filter((cell) => /\p{N}/u.test(cell))
    const words = others.filter((cell) => /\p{L}{2}/u.test(cell))
    const isRoster = (dates.length >= FEWEST_DATES && words.length > 0) || words.length >= FEWEST_WORDS
    if (isRoster) this.open(new File([text], ''))
    return isRoster
  }
}

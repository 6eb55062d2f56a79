import { Labels } from './labels'

/** Memory for finding cheapest rows. It is large, and one serves every question, since none is left half answered. */
export class RowScratch {
  readonly labels = new Labels()
  private readonly tables: Float64Array[] = []

  /** Its first `size` entries are Infinity. */
  table(slot: number, size: number): Float64Array {
    if (!(this.tables[slot]?.length >= size)) this.tables[slot] = new Float64Array(Math.ceil(size * 1.25))
    return this.tables[slot].fill(Infinity, 0, size)
  }
}

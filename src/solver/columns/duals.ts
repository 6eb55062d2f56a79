// The prices of the lines, by the method of multipliers. What one more head earns on a line is its centre, raised by
// `stiffness` for each head that the mix lacks there and lowered for each too many, within what a head can truly save
// or cost. The centres follow the prices, and come to rest at the duals of the linear programme.
import { slope, type PricedLine } from './lines'

/** How far beyond the safe step a transfer looks, since most lines that it touches do not bend there. */
const REACH = 3

export class Duals {
  readonly centre: Float64Array
  readonly price: Float64Array
  private readonly count: Float64Array
  private readonly lastCentre: Float64Array
  private readonly lastMove: Float64Array
  stiffness = 1
  /** The part of the stiffness that one step of the line has. */
  private readonly scale: Float64Array
  private readonly lowestPrice: Float64Array
  /** Line `i` bends from `starts[i]` to `starts[i + 1] - 1`: at a count, with the prices from `floor` up over `span`. */
  private readonly starts: Int32Array
  private readonly bend: Float64Array
  private readonly floor: Float64Array
  private readonly span: Float64Array
  /** The change that is being put together: by line, and as a list. */
  private readonly change: Float64Array
  private readonly isTouched: Uint8Array
  private readonly touched: Int32Array
  private size = 0

  /** A day's worth of a line is priced at `dearest` at most. */
  constructor(
    private readonly lines: readonly PricedLine[],
    dearest: number,
  ) {
    const slopes = lines.map(({ points, stride }) =>
      points
        .slice(1)
        .map((point, at) => Math.max(-dearest / stride, Math.min(dearest / stride, slope(points[at], point)))),
    )
    this.starts = new Int32Array(lines.length + 1)
    for (const [line, { length }] of slopes.entries())
      this.starts[line + 1] = this.starts[line] + Math.max(0, length - 1)
    this.bend = Float64Array.from(lines.flatMap(({ points }) => points.slice(1, -1).map(({ count }) => count)))
    this.floor = Float64Array.from(slopes.flatMap((all) => all.slice(1).map((after) => -after)))
    this.span = Float64Array.from(slopes.flatMap((all) => all.slice(1).map((after, at) => after - all[at])))
    this.lowestPrice = Float64Array.from(slopes, (all) => -(all.at(-1) ?? 0))
    this.scale = Float64Array.from(lines, ({ scale }) => scale)
    this.centre = new Float64Array(lines.length)
    this.lastCentre = new Float64Array(lines.length)
    this.lastMove = new Float64Array(lines.length)
    this.price = new Float64Array(lines.length)
    this.count = new Float64Array(lines.length)
    this.change = new Float64Array(lines.length)
    this.isTouched = new Uint8Array(lines.length)
    this.touched = new Int32Array(lines.length)
    this.recentre(0)
  }

  setStiffness(stiffness: number): void {
    this.stiffness = stiffness
    this.recentre(0)
  }

  /** The lines that both have must be the first of each. */
  takeCentres({ centre, stiffness }: Duals): void {
    this.centre.set(centre.subarray(0, this.centre.length))
    this.setStiffness(stiffness)
  }

  /** Moves each centre this part of the way to its price. */
  recentre(part: number): void {
    const { centre, price, count } = this
    for (let line = 0; line < count.length; line++) {
      centre[line] += part * (price[line] - centre[line])
      price[line] = this.priceAt(line, count[line])
    }
  }

  /** From -1 to 1, how well the centres have kept their direction since this was last asked. */
  persistence(): number {
    const { centre, scale, lastCentre, lastMove } = this
    let [along, now, before] = [0, 1e-18, 1e-18]
    for (let line = 0; line < centre.length; line++) {
      const move = (centre[line] - lastCentre[line]) / Math.sqrt(scale[line])
      along += move * lastMove[line]
      now += move * move
      before += lastMove[line] * lastMove[line]
      lastMove[line] = move
    }
    lastCentre.set(centre)
    return along / Math.sqrt(now * before)
  }

  /** In heads, how far the mix is from counts that the centres agree with. */
  get residual(): number {
    const { centre, price, scale } = this
    let sum = 0
    for (let line = 0; line < price.length; line++) sum += Math.abs(price[line] - centre[line]) / Math.sqrt(scale[line])
    return sum / this.stiffness
  }

  /** The lines' part of a Lagrangian bound at the centres. */
  lowest(): number {
    return this.lines.reduce((sum, line, at) => sum + line.lowest(this.centre[at]), 0)
  }

  /** How large the terms of that bound are. */
  magnitude(): number {
    return this.centre.reduce((sum, centre, line) => sum + Math.abs(centre) * (1 + Math.abs(this.count[line])), 0)
  }

  /** What the lines cost, where a count that a price has not yet put right is charged that price. */
  estimate(): number {
    const { price, count } = this
    return this.lines.reduce((sum, line, at) => sum + line.lowest(price[at]) - price[at] * count[at], 0)
  }

  /** Adds to the change that the next `transfer` or `force` makes. */
  touch(line: number, amount: number): void {
    if (this.isTouched[line] === 0) this.touched[this.size++] = line
    this.isTouched[line] = 1
    this.change[line] += amount
  }

  /**
   * Makes as much of the change as gains, up to `room`, and says how much. All of it would gain `own` apart from the
   * lines. A part is a multiple of `grain`, if there is one.
   */
  transfer(own: number, room: number, grain = 0): number {
    const { touched, change, price, scale, count, size } = this
    let [gain, bending] = [own, 1e-12]
    for (let at = 0; at < size; at++) {
      const line = touched[at]
      gain += change[line] * price[line]
      bending += change[line] * change[line] * scale[line]
    }
    let part = gain > 1e-9 ? Math.min(room, gain / (this.stiffness * bending)) : 0
    if (part > 0 && part < room) {
      const far = Math.min(room, REACH * part)
      let left = own
      for (let at = 0; at < size; at++) {
        const line = touched[at]
        if (change[line] !== 0) left += change[line] * this.priceAt(line, count[line] + far * change[line])
      }
      part = left >= 0 ? far : (far * gain) / (gain - left)
      if (grain > 0) part = Math.round(part / grain) * grain
    }
    this.force(part)
    return part
  }

  /** Makes this part of the change, whatever it costs. */
  force(part: number): void {
    const { touched, change, count } = this
    for (let at = 0; at < this.size; at++) {
      const line = touched[at]
      if (part !== 0 && change[line] !== 0) this.price[line] = this.priceAt(line, (count[line] += part * change[line]))
      change[line] = this.isTouched[line] = 0
    }
    this.size = 0
  }

  private priceAt(line: number, count: number): number {
    const { bend, floor, span } = this
    const stiffness = this.stiffness * this.scale[line]
    const centre = this.centre[line]
    // From the last bend back, the floors rise. Summing them instead would lose small prices beside those of musts.
    let price = this.lowestPrice[line]
    for (let at = this.starts[line + 1] - 1; at >= this.starts[line]; at--) {
      const wanted = centre + stiffness * (bend[at] - count)
      if (wanted <= floor[at]) break
      price = Math.min(wanted, floor[at] + span[at])
    }
    return price
  }
}

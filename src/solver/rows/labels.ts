/**
 * Partial rows, each a node reached, the counts so far, and a link to the label of the day before. The labels of a
 * day lie together, and the day's own are found again by their node and counts.
 */
export class Labels {
  size = 0
  node = new Int32Array(0)
  parent = new Int32Array(0)
  value = new Uint8Array(0)
  spent = new Float64Array(0)
  /** What any row that begins this way costs at the least. */
  promise = new Float64Array(0)
  /** `width` counts for each label. */
  counts = new Int32Array(0)
  private width = 0
  private dayStart = 0
  private slots = new Int32Array(0)
  private mask = 0

  reset(width: number): void {
    this.size = 0
    this.width = width
  }

  /** Makes room for a day of at most `most` labels. */
  beginDay(most: number): void {
    const room = this.size + most
    if (room > this.node.length) {
      this.node = grown(this.node, new Int32Array(2 * room))
      this.parent = grown(this.parent, new Int32Array(2 * room))
      this.value = grown(this.value, new Uint8Array(2 * room))
      this.spent = grown(this.spent, new Float64Array(2 * room))
      this.promise = grown(this.promise, new Float64Array(2 * room))
    }
    if (room * this.width > this.counts.length) this.counts = grown(this.counts, new Int32Array(2 * room * this.width))
    this.mask = 2 ** Math.ceil(Math.log2(2 * most + 2)) - 1
    if (this.mask >= this.slots.length) this.slots = new Int32Array(this.mask + 1)
    this.slots.fill(-1, 0, this.mask + 1)
    this.dayStart = this.size
  }

  /** Adds a label, unless an equal one is as cheap. */
  offer(node: number, counts: Int32Array, spent: number, promise: number, parent: number, value: number): void {
    const { width, slots, mask } = this
    let hash = node
    for (let at = 0; at < width; at++) hash = Math.imul(hash, 0x9e3779b1) + counts[at]
    let slot = (Math.imul(hash, 0x85ebca6b) >>> 10) & mask
    while (slots[slot] >= 0 && !this.isAt(slots[slot], node, counts)) slot = (slot + 1) & mask
    let label = slots[slot]
    if (label < 0) {
      label = slots[slot] = this.size++
      this.node[label] = node
      for (let at = 0; at < width; at++) this.counts[label * width + at] = counts[at]
    } else if (this.spent[label] <= spent) return
    this.spent[label] = spent
    this.promise[label] = promise
    this.parent[label] = parent
    this.value[label] = value
  }

  /** Keeps the day's `beam` most promising labels. Returns the least promise among those dropped. */
  narrow(beam: number): number {
    const { dayStart, size, width, promise } = this
    if (size - dayStart <= beam) return Infinity
    const sorted = promise.slice(dayStart, size).sort()
    const bar = sorted[beam]
    let ties = beam - sorted.indexOf(bar)
    let kept = dayStart
    for (let label = dayStart; label < size; label++) {
      if (promise[label] > bar || (promise[label] === bar && ties-- <= 0)) continue
      this.node[kept] = this.node[label]
      this.parent[kept] = this.parent[label]
      this.value[kept] = this.value[label]
      this.spent[kept] = this.spent[label]
      promise[kept] = promise[label]
      for (let at = 0; at < width; at++) this.counts[kept * width + at] = this.counts[label * width + at]
      kept++
    }
    this.size = kept
    return bar
  }

  private isAt(label: number, node: number, counts: Int32Array): boolean {
    if (this.node[label] !== node) return false
    for (let at = 0; at < this.width; at++) if (this.counts[label * this.width + at] !== counts[at]) return false
    return true
  }
}

function grown<Items extends Int32Array | Uint8Array | Float64Array>(old: Items, larger: Items): Items {
  larger.set(old)
  return larger
}

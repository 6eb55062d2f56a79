// The cheapest row for one nurse at given prices: a shortest path through the automaton, with the counters.
import type { Row } from '../../problem/values'
import { Outlook, costsToEnd } from './outlook'
import type { RowQuestion } from './question'
import { addSteps } from './row-cost'

export interface Effort {
  /** At most this many partial rows are kept a day. */
  readonly beam: number
  /** Rows that cost this much are of no interest. */
  readonly below: number
  /**
   * The counters to follow. Most never bind, so one is added to the list only when the cheapest row breaks it.
   * The caller may keep the list for the next question.
   */
  readonly followed: number[]
}

export interface RowAnswer {
  /** Filled on the days asked for. Undefined when none was found. */
  readonly row?: Row
  /** No row costs less; loose counters are left out. */
  readonly bound: number
}

export function cheapestRow(question: RowQuestion, { beam, below, followed }: Effort): RowAnswer {
  const toEnd = costsToEnd(question)
  if (toEnd[question.start] >= below) return { bound: toEnd[question.start] }
  const outlooks = followed.map((counter, slot) => new Outlook(question, counter, toEnd, slot))
  for (;;) {
    // With one counter the outlook is exact, so the most promising label is always on a cheapest row.
    const isExact = outlooks.length <= 1 && outlooks.every(({ isInformed }) => isInformed)
    const answer = sweep(question, toEnd, outlooks, isExact ? Math.min(beam, 4) : beam, below)
    const broken = answer.row ? costliestCounter(question, answer.row, followed) : -1
    if (broken < 0) return answer
    outlooks.push(new Outlook(question, broken, toEnd, followed.length))
    followed.push(broken)
  }
}

function sweep(
  question: RowQuestion,
  toEnd: Float64Array,
  outlooks: readonly Outlook[],
  beam: number,
  below: number,
): RowAnswer {
  const { from, to, start, model } = question
  const { labels } = model.scratch
  const counts = Int32Array.from(outlooks, ({ counter }) => question.counts[counter])
  labels.reset(outlooks.length)
  labels.beginDay(1)
  labels.offer(start, counts, 0, toEnd[start], -1, 0)
  let bound = below
  let first = 0
  for (let day = from; day < to; day++) {
    const end = labels.size
    labels.beginDay((end - first) * model.values)
    for (let label = first; label < end; label++) extend(question, toEnd, outlooks, counts, day, label, below)
    bound = Math.min(bound, labels.narrow(beam))
    first = end
  }
  // Every counter is final by the last day, so one label at most is left.
  if (first === labels.size) return { bound }
  const row = new Uint8Array(model.days)
  for (let day = to - 1, label = first; day >= from; day--, label = labels.parent[label]) row[day] = labels.value[label]
  return { row, bound: Math.min(bound, labels.spent[first]) }
}

/** Offers each way of going on from a label for one more day. `counts` is scratch space. */
function extend(
  { model, prices, counterCost }: RowQuestion,
  toEnd: Float64Array,
  outlooks: readonly Outlook[],
  counts: Int32Array,
  day: number,
  label: number,
  below: number,
): void {
  const { values, automaton, steps } = model
  const { labels } = model.scratch
  const width = outlooks.length
  for (let value = 0, arc = labels.node[label] * values, cell = day * values; value < values; value++, arc++, cell++) {
    const node = automaton.next[arc]
    if (node < 0) continue
    let spent = labels.spent[label] + automaton.cost[arc] + prices[cell]
    let ahead = toEnd[node]
    for (let at = 0; at < width && spent + ahead < below; at++) {
      const outlook = outlooks[at]
      counts[at] = 0
      if (day >= outlook.done) continue
      const step = outlook.stepOf[automaton.steps[arc]] + outlook.stepOf[steps.ofCell[cell]]
      const count = outlook.kept(day + 1, labels.counts[label * width + at] + step)
      if (Number.isNaN(count)) ahead = Infinity
      else if (day + 1 === outlook.done) spent += counterCost(outlook.counter, count)
      else ahead = Math.max(ahead, outlook.ahead(day + 1, node, (counts[at] = count)))
    }
    if (spent + ahead < below) labels.offer(node, counts, spent, spent + ahead, label, value)
  }
}

/** Of the counters that are not followed, the one that costs most on this row; -1 when none costs anything. */
function costliestCounter(question: RowQuestion, row: Row, followed: readonly number[]): number {
  const { model, from, to, counterCost } = question
  const { values, automaton, steps, counters } = model
  const counts = question.counts.slice()
  for (let day = from, node = question.start; day < to; day++) {
    const arc = node * values + row[day]
    addSteps(steps, automaton.steps[arc], 1, counts)
    addSteps(steps, steps.ofCell[day * values + row[day]], 1, counts)
    node = automaton.next[arc]
  }
  let [costliest, most] = [-1, 0]
  for (const [index, { loose, total }] of counters.entries()) {
    if (loose || total.lastDay < from || total.firstDay >= to || followed.includes(index)) continue
    const cost = counterCost(index, counts[index])
    if (cost > most) [costliest, most] = [index, cost]
  }
  return costliest
}

/** What a cell holds: `OFF`, the ward's codes counted from 1, or `UNKNOWN`. */
export type Value = number

export const OFF: Value = 0

/** A day outside the period of which nothing is known. It never stands in a roster. */
export const UNKNOWN: Value = 255

/** One nurse's values, one for each day of the period. */
export type Row = Uint8Array

/** One row for each nurse. */
export type Roster = readonly Row[]

export interface ValueSet {
  /** Equal sets have equal keys. */
  readonly key: string
  readonly members: readonly Value[]
  /** 1 at the index of each member. */
  readonly has: Uint8Array
}

export function valueSet(values: Iterable<Value>): ValueSet {
  const members = [...new Set(values)].sort((a, b) => a - b)
  const has = new Uint8Array(UNKNOWN + 1)
  for (const value of members) has[value] = 1
  return { key: members.join(), members, has }
}

export function without(a: ValueSet, b: ValueSet): ValueSet {
  return valueSet(a.members.filter((value) => !b.has[value]))
}

/** A large ward asks this of the same few sets for every nurse and weekend. */
const widened = new WeakMap<ValueSet, ValueSet>()

export function orUnknown(set: ValueSet): ValueSet {
  const wider = widened.get(set) ?? valueSet([...set.members, UNKNOWN])
  widened.set(set, wider)
  return wider
}

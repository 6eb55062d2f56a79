/** Whatever the order of keys, and with an undefined value as good as none. */
export function isSameData(a: unknown, b: unknown): boolean {
  if (a === b || typeof a !== 'object' || typeof b !== 'object' || !a || !b) return a === b
  return Object.keys({ ...a, ...b }).every((key) => isSameData(Reflect.get(a, key), Reflect.get(b, key)))
}

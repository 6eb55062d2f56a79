/**
 * For what is added to a ward. With 64 random bits, it is not that of something deleted, nor one that another planner
 * makes. A page on plain HTTP has no `randomUUID`.
 */
export function randomId(kind: 'nurse' | 'group' | 'rule' | 'cover' | 'rotation'): string {
  return `${kind}-${crypto.getRandomValues(new BigUint64Array(1))[0].toString(36)}`
}

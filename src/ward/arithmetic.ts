export function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, one) => total + one, 0)
}

/** 0 when there are none. */
export function mean(numbers: readonly number[]): number {
  return sum(numbers) / Math.max(1, numbers.length)
}

/** 0 when there are none. */
export function largest(numbers: readonly number[]): number {
  return numbers.reduce((most, one) => Math.max(most, one), 0)
}

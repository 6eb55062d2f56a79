/** The greatest common divisor of two whole numbers that are not negative. */
export function gcd(a: number, b: number): number {
  return b === 0 ? a : gcd(b, a % b)
}

export const STATUS = { done: 0, mustBroken: 1, questionOpen: 1, badInput: 2 } as const

/** Bad input or usage. The message names the cause, and is all that is printed. */
export class CommandError extends Error {}

export function statusFor({ hard }: { readonly hard: number }): number {
  return hard > 0 ? STATUS.mustBroken : STATUS.done
}

/** The system's name for a failure, such as ENOENT. */
export function codeOf(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : String(error)
}

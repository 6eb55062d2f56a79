// What a question takes from the place where it is asked.

export interface Wording {
  /** For dates; the system's when absent. */
  readonly locale?: string
}

export interface Context extends Wording {
  /** In milliseconds. */
  readonly clock: () => number
}

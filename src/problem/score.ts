/** Rosters compare on these three in turn, so open shifts never buy a breach of someone's rest. */
export interface Score {
  /** How far musts are broken, in the units of their limits. */
  readonly broken: number
  /** Heads short of required cover. */
  readonly unfilled: number
  readonly penalty: number
}

export const PERFECT: Score = { broken: 0, unfilled: 0, penalty: 0 }

export function sumScores(scores: Iterable<Score>): Score {
  let broken = 0
  let unfilled = 0
  let penalty = 0
  for (const score of scores) {
    broken += score.broken
    unfilled += score.unfilled
    penalty += score.penalty
  }
  return { broken, unfilled, penalty: withoutDust(penalty) }
}

/** `after`, less `before`. */
export function scoreChange(before: Score, after: Score): Score {
  return sumScores([after, { broken: -before.broken, unfilled: -before.unfilled, penalty: -before.penalty }])
}

/** Sums of fractional weights leave dust, which must not tell equal rosters apart. */
export function withoutDust(penalty: number): number {
  return Math.round(penalty * 1e6) / 1e6
}

/** Whether every must is kept and all required cover is filled. */
export function isValid({ broken, unfilled }: Score): boolean {
  return broken + unfilled === 0
}

/** Below 0 when `a` is the better. */
export function compareScores(a: Score, b: Score): number {
  return a.broken - b.broken || a.unfilled - b.unfilled || a.penalty - b.penalty
}

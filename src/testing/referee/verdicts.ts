export interface Cost {
  broken: number
  unfilled: number
  penalty: number
}

export interface Verdict extends Cost {
  rule: string
  /** null for cover, and for rules between nurses. */
  nurse: string | null
}

/** What each rule costs each nurse. Only those that cost something are held. */
export class Verdicts {
  readonly all: Verdict[] = []

  of(rule: string, nurse: string | null): Verdict {
    const found = this.all.find((verdict) => verdict.rule === rule && verdict.nurse === nurse)
    return found ?? { rule, nurse, broken: 0, unfilled: 0, penalty: 0 }
  }

  add(rule: string, nurse: string | null, { broken = 0, unfilled = 0, penalty = 0 }: Partial<Cost>): void {
    if (broken === 0 && unfilled === 0 && penalty === 0) return
    const verdict = this.of(rule, nurse)
    if (!this.all.includes(verdict)) this.all.push(verdict)
    verdict.broken += broken
    verdict.unfilled += unfilled
    verdict.penalty += penalty
  }
}

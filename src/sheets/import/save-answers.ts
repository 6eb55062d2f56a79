// Keeps the planner's answers in the ward, so that next month's sheet asks none of them again.
import { codeFor } from '../../ward/letters'
import type { Nurse, SheetLayout, Ward } from '../../ward/schema'
import { codeKey } from '../codes/guess-code'
import { keyFor } from './code-match'
import { ABSENT } from './import-counts'
import type { ImportPlan } from './import-plan'

/** `nurses` and `codes` are what the plan's names and codes have become. */
export function saveAnswers(
  ward: Ward,
  plan: ImportPlan,
  nurses: readonly (Nurse | undefined)[],
  codes: ReadonlyMap<string, string>,
  layout?: SheetLayout,
): void {
  const before = ward.sheetAnswers
  const names = plan.names.flatMap(({ text, isExact }, row) =>
    isExact ? [] : [{ text, nurse: nurses[row]?.id ?? null }],
  )
  const answered = [...plan.codes].flatMap(([key, { text, answer, exact }]) => {
    const [code, own] = [codes.get(key) ?? null, codeFor(ward, text)]
    if (answer === exact || code === ABSENT) return []
    return [{ text, code, ...(own && (own !== code || key === keyFor(ward, text)) && { overrules: true as const }) }]
  })
  const [nameTexts, codeTexts] = [
    new Set(names.map(({ text }) => text)),
    new Set((plan.isOwn ? answered : [...plan.codes.values()]).map(({ text }) => codeKey(text))),
  ]
  const kept = (plan.isOwn || plan.use === 'requests') && before?.layout ? before.layout : layout
  const after = {
    names: [...(before?.names.filter(({ text }) => !nameTexts.has(text)) ?? []), ...names],
    codes: [...(before?.codes.filter(({ text }) => !codeTexts.has(codeKey(text))) ?? []), ...answered],
    ...(kept && Object.keys(kept).length > 0 && { layout: kept }),
  }
  if (JSON.stringify(after) !== JSON.stringify(before ?? { names: [], codes: [] })) ward.sheetAnswers = after
}

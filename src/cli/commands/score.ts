import { scoreOf } from '../../library/score-of'
import { translator } from '../../messages/translator'
import { reportOn } from '../../planning/report'
import { readRoster } from '../../ward/cells'
import { statusFor } from '../command-error'
import { loadRoster, loadWard } from '../read-files'
import type { SheetAnswers } from '../sheet-options'
import { reportText } from '../tables'

interface Options extends SheetAnswers {
  readonly roster?: string
  readonly json?: boolean
}

export async function run(file: string, { roster: other, json, ...answers }: Options): Promise<number> {
  // Another roster for a spreadsheet is one that `solve` made from it.
  const ward = await loadWard(file, { period: other === undefined ? 'own' : 'next', answers })
  const roster = other === undefined ? readRoster(ward) : await loadRoster(other, ward)
  const report = reportOn(ward, { roster })
  console.log(json ? JSON.stringify(scoreOf(ward, report, translator)) : reportText(ward, roster, report))
  return statusFor(report)
}

import { msg } from '@lingui/core/macro'
import { expect, test } from 'vitest'
import { applyRemedy, type Remedy } from '../../advice/conflicts/remedies'
import { changeDate } from '../../editor/change-date'
import type { Editor } from '../../editor/editor'
import { editRotations } from '../../editor/rotations'
import { reportOn } from '../../planning/report'
import { Random } from '../../solver/random'
import { testEditor } from '../../testing/editor'
import { randomWard } from '../../testing/random-ward'
import { runs } from '../../testing/series'
import { wardFault } from '../../validation/ward-fault'
import { addDays } from '../../ward/calendar'
import { addCoverLine, setCoverWeight, setWeekdays } from '../../ward/cover-edits'
import { endedBefore } from '../../ward/histories'
import { neighbourPeriod } from '../../ward/periods'
import { addRotation, changeRotation, removeRotation } from '../../ward/rotation-edits'
import { rotationsIn } from '../../ward/rotations'
import type { Ward } from '../../ward/schema'
import { deleteRule, resumeRule, saveRule, switchRule } from '../rules/rule-edits'
import { addLine, deleteLine, editLine, resumeLine } from '../shifts/edit-line'

function editAtRandom(editor: Editor, random: Random): void {
  const { ward } = editor.document
  const pick = <Item>(items: readonly Item[]): Item | undefined => items.at(random.below(items.length || 1))
  const from = addDays(ward.period.start, random.below(2) * random.below(20))
  editor.extension(changeDate).choose(from)
  const [rule, other, line, rotation] = [pick(ward.rules), pick(ward.rules), pick(ward.cover), pick(rotationsIn(ward))]
  const [endedRule, endedLine] = [pick(endedBefore(ward.rules, from)), pick(endedBefore(ward.cover, from))]
  const weeks = [Array.from({ length: 7 }, () => pick(['', 'N']) ?? '')]
  const places = [{ nurse: `n${random.below(2)}`, week: 0 }]
  const edit = (recipe: (draft: Ward) => void): boolean => editRotations(editor, msg`the change`, recipe)
  const remedy = (one: Remedy): boolean => edit((draft) => applyRemedy(draft, one, ''))
  pick([
    () => rule && saveRule(editor, { ...rule, weight: random.below(3) }, rule.id),
    () => rule && other && saveRule(editor, other, rule.id),
    () => rule && saveRule(editor, { ...rule, except: { nurses: ['n1'] } }, rule.id),
    () => rule && saveRule(editor, rule),
    () => rule && switchRule(editor, rule, Boolean(rule.off)),
    () => rule && deleteRule(editor, rule),
    () => endedRule && resumeRule(editor, endedRule.id),
    () => rule && remedy({ does: 'soften-rule', rule: rule.id, weight: 7, text: '' }),
    () => line && editLine(editor, line, (draft) => setWeekdays(draft, [0, 1, 2], { least: 3, most: 3 })),
    () => line && editLine(editor, line, (draft) => setCoverWeight(draft, 'under', random.below(3))),
    () => addLine(editor, (draft) => addCoverLine(draft, { during: { start: '02:00', end: '06:00' } }, { least: 2 })),
    () => line && deleteLine(editor, line),
    () => endedLine && resumeLine(editor, endedLine.id),
    () => edit((draft) => addRotation(draft, weeks, places, 'firm')),
    () => rotation && edit((draft) => changeRotation(draft, rotation.id, { weeks })),
    () => rotation && edit((draft) => changeRotation(draft, rotation.id, { places })),
    () => rotation && edit((draft) => removeRotation(draft, rotation.id)),
    () => remedy({ does: 'soften-rotation', nurse: places[0].nurse, text: '' }),
  ])?.()
}

test('no edit of a rule, a cover line or a rotation changes the score of an earlier period', () => {
  for (let seed = 1; seed <= runs(4); seed++) {
    const random = new Random(seed)
    const editor = testEditor(randomWard(seed, { nurses: 3, rules: 4 }))
    const scores: [Ward['period'], string][] = []
    const scoreOf = (period: Ward['period']): string => {
      const { hard, score, nurses } = reportOn({ ...editor.document.ward, period })
      return [hard, score.unfilled, score.penalty, ...nurses.map((nurse) => nurse.penalty)].join()
    }
    editor.document.edit('', (ward) =>
      addRotation(ward, ['NNN-NN-'.split('').map((code) => code.replace('-', ''))], [{ nurse: 'n0', week: 0 }], 'firm'),
    )
    for (let turn = 0; turn < 2; turn++) {
      const { period } = editor.document.ward
      editor.document.edit('', (ward) => {
        ward.plannedPeriods = [...(ward.plannedPeriods ?? []), period]
        ward.period = neighbourPeriod(ward, 1)
      })
      scores.push([period, scoreOf(period)])
      for (let step = 0; step < 12; step++) editAtRandom(editor, random)
      expect(wardFault(editor.document.ward), `seed ${seed}`).toBeUndefined()
      for (const [earlier, score] of scores) expect(scoreOf(earlier), `seed ${seed}`).toBe(score)
    }
  }
})

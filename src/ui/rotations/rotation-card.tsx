import { msg, t } from '@lingui/core/macro'
import { useMemo, type ReactElement } from 'react'
import type { Outlook } from '../../advice/rotations/outlook'
import { editRotations } from '../../editor/rotations'
import { dateText } from '../../messages/message'
import { say } from '../../messages/translator'
import { DEPARTURE_WEIGHT } from '../../planning/rotation-limits'
import type { PeriodIndex } from '../../rules/period-index'
import { changeRotation, placesNow, removeRotation, renameRotation, withCodes } from '../../ward/rotation-edits'
import type { Rotation, Ward } from '../../ward/schema'
import type { Advice } from '../answers/use-advice'
import { Choice } from '../choice'
import { useEditor } from '../editor-context'
import { DeleteButton } from '../forms/delete-button'
import { TextField } from '../forms/text-field'
import { ApplyButton } from './apply-button'
import { CoverTable } from './cover-table'
import { PatternGrid } from './pattern-grid'
import { PatternProblems } from './pattern-problems'
import { patternScores } from './pattern-scores'
import { loadWords } from './pattern-words'
import { StartingWeeks } from './starting-weeks'
import type { WritePattern } from './use-pattern-editing'
import { useRotations } from './use-rotations'

interface Props {
  readonly periodIndex: PeriodIndex
  readonly groups: readonly string[][]
  readonly rotation: Rotation
  readonly outlook: Advice<Outlook>
}

const BINDING_WORDS = {
  start: msg`Solve starts from it, and may change any day.`,
  prefer: msg`Each day that departs from it costs ${{ cost: DEPARTURE_WEIGHT }}.`,
  firm: msg`A must. Only leave, locks and promises override it.`,
}

export function RotationCard({ periodIndex, groups, rotation, outlook }: Props): ReactElement {
  const setup = periodIndex.ward
  const editor = useEditor()
  const { id, name, weeks, binds, until } = rotation
  const places = useMemo(() => placesNow(setup, rotation), [setup, rotation])
  const all = useRotations()
  const scores = useMemo(
    () => patternScores(periodIndex, groups, { weeks, places }),
    [periodIndex, groups, weeks, places],
  )
  const within = (ward: Ward): Rotation => ward.rotations?.find((one) => one.id === id) ?? rotation

  const write: WritePattern = (entries, token) =>
    editRotations(
      editor,
      msg`the change to the pattern`,
      (ward) => {
        const [before, after] = [within(ward).weeks, withCodes(ward.shifts, within(ward).weeks, entries)]
        if (JSON.stringify(before) !== JSON.stringify(after)) changeRotation(ward, id, { weeks: after })
      },
      { token },
    )

  function remove(): void {
    editor.document.edit(msg`the deletion of ${name}`, (ward) => removeRotation(ward, id))
    editor.notices.tell(msg`${name} is deleted. Its shifts stay in the roster. You can undo this.`)
  }

  return (
    <section className="card rotation" aria-label={name}>
      <div className="card-title">
        <TextField
          label={t`Name of the rotation`}
          hideLabel
          value={name}
          check={(typed) => (typed === '' ? t`It needs a name.` : undefined)}
          onChange={(to) => editor.document.edit(msg`the new name`, (ward) => renameRotation(ward, id, to))}
        />
        <Choice
          label={t`How it binds`}
          options={[
            ['start', t`Only a start`],
            ['prefer', t`Preferred`],
            ['firm', t`Firm`],
          ]}
          value={binds}
          onChange={(to) =>
            to !== binds &&
            editor.document.edit(msg`the change of binding`, (ward) => changeRotation(ward, id, { binds: to }))
          }
        />
        <p className="soft">{say(BINDING_WORDS[binds])}</p>
        {until && <span className="soft">{t`As shown until ${{ date: dateText(until) }}.`}</span>}
        <ApplyButton rotation={rotation} />
        <DeleteButton name={name} onClick={remove} />
      </div>
      <div className="side-by-side">
        <PatternGrid setup={setup} label={t`Pattern of ${name}`} weeks={weeks} scores={scores} write={write} />
        <StartingWeeks setup={setup} rotation={rotation} all={all} />
        <PatternProblems
          setup={setup}
          scores={scores}
          weeks={weeks.length}
          load={loadWords(setup, weeks)}
          outlook={places.length > 0 ? outlook : undefined}
        />
        <CoverTable
          periodIndex={periodIndex}
          title={all.length > 1 ? t`Cover by all rotations` : t`Cover`}
          patterns={all}
        />
      </div>
    </section>
  )
}

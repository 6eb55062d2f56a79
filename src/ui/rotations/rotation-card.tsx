import { useMemo, type ReactElement } from 'react'
import { DEPARTURE_WEIGHT } from '../../planning/rotation-limits'
import { PeriodIndex } from '../../rules/period-index'
import { changeRotation, removeRotation, withCodes } from '../../ward/rotation-edits'
import type { Rotation, Ward } from '../../ward/schema'
import { Choice } from '../choice'
import { useDocument, useEditor } from '../editor-context'
import { DeleteButton } from '../forms/delete-button'
import { TextField } from '../forms/text-field'
import { ApplyButton } from './apply-button'
import { CoverTable } from './cover-table'
import { PatternGrid } from './pattern-grid'
import { PatternProblems } from './pattern-problems'
import { Starters } from './starters'
import type { Write } from './use-pattern-editing'
import { verdictsOn } from './verdicts'
import { loadWords } from './wording'

interface Props {
  readonly setup: Ward
  readonly groups: readonly string[][]
  readonly rotation: Rotation
}

const BINDINGS = [
  ['start', 'Only a start'],
  ['prefer', 'Preferred'],
  ['firm', 'Firm'],
] as const

const BINDING_WORDS = {
  start: 'Solve starts from it, and may change any day.',
  prefer: `Each day that departs from it costs ${DEPARTURE_WEIGHT}.`,
  firm: 'A must. Only leave, locks and promises override it.',
}

export function RotationCard({ setup, groups, rotation }: Props): ReactElement {
  const editor = useEditor()
  const { id, name, weeks, places, binds } = rotation
  const all = useDocument(({ ward }) => ward.rotations) ?? []
  const periodIndex = useMemo(() => new PeriodIndex(setup), [setup])
  const verdicts = useMemo(
    () => verdictsOn(periodIndex, groups, { weeks, places }),
    [periodIndex, groups, weeks, places],
  )
  const within = (ward: Ward): Rotation => ward.rotations?.find((one) => one.id === id) ?? rotation

  const write: Write = (entries, token) =>
    editor.document.edit(
      'the change to the pattern',
      (ward) => {
        const [before, after] = [within(ward).weeks, withCodes(ward.shifts, within(ward).weeks, entries)]
        if (JSON.stringify(before) !== JSON.stringify(after)) changeRotation(ward, id, { weeks: after })
      },
      token,
    )

  function remove(): void {
    editor.document.edit(`the deletion of ${name}`, (ward) => removeRotation(ward, id))
    editor.notices.tell(`${name} is deleted. Its shifts stay in the roster. You can undo this.`)
  }

  return (
    <section className="card rotation" aria-label={name}>
      <div className="card-title">
        <TextField
          label="Name of the rotation"
          hideLabel
          value={name}
          check={(typed) => (typed === '' ? 'It needs a name.' : undefined)}
          onChange={(to) => editor.document.edit('the new name', (ward) => void (within(ward).name = to))}
        />
        <Choice
          label="How it binds"
          options={BINDINGS}
          value={binds}
          onChange={(to) =>
            to !== binds &&
            editor.document.edit('the change of binding', (ward) => changeRotation(ward, id, { binds: to }))
          }
        />
        <p className="soft">{BINDING_WORDS[binds]}</p>
        <ApplyButton rotation={rotation} />
        <DeleteButton name={name} onClick={remove} />
      </div>
      <div className="side-by-side">
        <PatternGrid setup={setup} label={`Pattern of ${name}`} weeks={weeks} verdicts={verdicts} write={write} />
        <Starters setup={setup} rotation={rotation} all={all} />
        <PatternProblems setup={setup} verdicts={verdicts} weeks={weeks.length} load={loadWords(setup, weeks)} />
        <CoverTable setup={setup} title={all.length > 1 ? 'Cover by all rotations' : 'Cover'} patterns={all} />
      </div>
    </section>
  )
}

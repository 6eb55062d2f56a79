import { msg, t } from '@lingui/core/macro'
import { useState, type ReactElement } from 'react'
import { flushSync } from 'react-dom'
import { useStore } from 'zustand'
import { designer, rotationName } from '../../editor/rotations'
import type { PeriodIndex } from '../../rules/period-index'
import { addRotation, freeWeek } from '../../ward/rotation-edits'
import { LIMITS } from '../../ward/schema'
import { Announcement } from '../access/announcer'
import { useEditor } from '../editor-context'
import { NumberField } from '../forms/number-field'
import { Select } from '../forms/select'
import { TextButton } from '../forms/text-button'
import { groupWords } from './pattern-words'
import { Proposal } from './proposal'
import { useRotations } from './use-rotations'

interface Props {
  readonly periodIndex: PeriodIndex
  readonly groups: readonly string[][]
  readonly isReady: boolean
}

const ANYONE = ''
const USUAL_WEEKS = 4

export function DesignCard({ periodIndex, groups, isReady }: Props): ReactElement {
  const setup = periodIndex.ward
  const editor = useEditor()
  const designing = useStore(editor.extension(designer))
  const { stage } = designing
  const rotations = useRotations()
  const [weeks, setWeeks] = useState<number>()
  const [chosen, setChosen] = useState(ANYONE)
  const taken = new Set(rotations.flatMap(({ places }) => places.map(({ nurse }) => nurse)))
  const free = groups.map((ids) => ids.filter((id) => !taken.has(id))).filter((ids) => ids.length > 0)
  const nurses = free.find((ids) => ids.includes(chosen))

  /** Adds a blank pattern, and puts the focus in its first cell. */
  function typeOneIn(): void {
    const blank = Array.from({ length: weeks ?? USUAL_WEEKS }, freeWeek)
    flushSync(() =>
      editor.document.edit(msg`the new rotation`, (ward) => addRotation(ward, blank, [], 'prefer', rotationName)),
    )
    Array.from(document.querySelectorAll<HTMLElement>('.rotation .pattern [tabindex="0"]')).at(-1)?.focus()
  }

  return (
    <section className="card design">
      <div className="card-title">
        <h2>{t`Rotations`}</h2>
        <p className="soft">{t`Weeks that nurses work in turn, month after month.`}</p>
        {isReady && (
          <>
            <Select
              label={t`For`}
              options={[
                [ANYONE, t`Any nurses who are alike`],
                ...free.map((ids) => [ids[0], groupWords(setup, ids)] as const),
              ]}
              value={nurses?.[0] ?? ANYONE}
              onChange={setChosen}
            />
            <NumberField
              label={t`Weeks`}
              placeholder={t`any`}
              whole
              optional
              min={1}
              max={LIMITS.rotationWeeks}
              value={weeks}
              onChange={setWeeks}
            />
            <TextButton
              label={stage === 'running' ? t`Cancel` : t`Design`}
              look={stage === 'none' || stage === 'outdated' ? 'main' : undefined}
              onClick={() =>
                stage === 'running'
                  ? editor.extension(designer).drop()
                  : editor.extension(designer).start({ weeks, nurses })
              }
            />
            <TextButton label={t`Type one in`} onClick={typeOneIn} />
          </>
        )}
      </div>
      <div aria-live="polite">
        {stage === 'running' && <p>{t`Designing patterns, and trying them on this period…`}</p>}
        {stage === 'outdated' && (
          <p>{t`The ward has changed, so that design is dropped. Press Design for a new one.`}</p>
        )}
      </div>
      {designing.stage === 'done' && (
        <div className="outcome">
          <Announcement text={t`Designing has ended. The outcome follows the buttons.`} />
          <Proposal periodIndex={periodIndex} design={designing.design} />
        </div>
      )}
      {stage === 'none' && rotations.length === 0 && (
        <div className="introduction">
          <p>{t`In a rotation of five weeks, five nurses each work a different week, then all move on to the next. Each can see their shifts far ahead, and nights and weekends go round evenly. Solve fills in the rest of the roster.`}</p>
          <p>
            {isReady
              ? t`Press Design to have patterns made from your rules and cover. If your ward already has a rotation, press “Type one in”, then type it or paste it from your spreadsheet.`
              : t`First add your nurses and shifts, on their own tabs.`}
          </p>
        </div>
      )}
    </section>
  )
}

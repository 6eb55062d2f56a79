import { msg, plural, t } from '@lingui/core/macro'
import { useMemo, type MouseEvent, type ReactElement } from 'react'
import { listText, type Text } from '../../messages/message'
import { say } from '../../messages/translator'
import { planFor, type Decisions, type ImportPlan } from '../../sheets/import/import-plan'
import { importSheet, planError } from '../../sheets/import/import-sheet'
import { nurseOf } from '../../sheets/import/match-names'
import { spanOf } from '../../sheets/reading'
import type { Ward } from '../../ward/schema'
import { firstToLastWords } from '../dates'
import { useDocument, useEditor } from '../editor-context'
import { TextButton } from '../forms/text-button'
import { focusRefusedField } from '../shell/refused-field'
import { accept } from './accept'
import { Purpose } from './purpose'
import { Remarks } from './remarks'
import { SheetPane } from './sheet-pane'
import { SheetQuestions } from './sheet-questions'
import type { SheetReaderState } from './use-sheet-reader'
import { WardQuestions } from './ward-questions'

interface Props {
  readonly reader: SheetReaderState
  readonly fileName: string
  readonly decisions: Decisions
  readonly onDecide: (decisions: Decisions) => void
  readonly onPropose: () => void
  readonly onCancel: () => void
}

export function Preview({ reader, fileName, decisions, onDecide, onPropose, onCancel }: Props): ReactElement {
  const editor = useEditor()
  const { reading, fault, titles, toKeep } = reader.look
  const ward = useDocument((state) => state.ward)
  const decide = (change: Decisions): void => onDecide({ ...decisions, ...change })
  const plan = useMemo(
    () => reading && planFor(ward, reading, [fileName, ...titles], decisions),
    [ward, reading, fileName, titles, decisions],
  )
  const intoWard = plan?.use === 'new ward' ? undefined : plan
  const hindrance = intoWard && planError(ward, intoWard)
  // A trial on a copy, so that the planner is told beforehand what locks will keep.
  const outcome = useMemo(
    () => (intoWard && !hindrance ? importSheet(structuredClone(ward), intoWard) : undefined),
    [ward, intoWard, hindrance],
  )

  function goOn({ currentTarget }: MouseEvent): void {
    if (focusRefusedField(currentTarget.closest('.preview'))) return
    if (intoWard) accept(editor, intoWard, toKeep)
    else onPropose()
  }

  return (
    <>
      <SheetPane reader={reader} />
      <div className="import-side">
        {fault && (
          <div role="alert" className="question">
            <p>{say(fault)}</p>
            <p>
              {t`Your ward is unchanged. If the roster is there, select its shifts and press “These are the shifts”, or try another layout.`}
            </p>
          </div>
        )}
        {plan && <Purpose plan={plan} onChange={decide} />}
        <SheetQuestions reader={reader} />
        {intoWard && <WardQuestions plan={intoWard} decisions={decisions} onChange={decide} />}
        <Remarks title={t`Added to the ward`} lines={outcome?.additions ?? []} />
        <Remarks
          title={t`Left out or changed`}
          lines={[
            ...(outcome?.losses ?? []),
            ...(outcome?.leftOut ?? []),
            ...(reading?.leftOut.flatMap(({ text }) => text ?? []) ?? []),
          ]}
        />
        <Remarks
          title={t`Notes`}
          lines={[
            ...distinct(reading?.notes ?? []),
            ...(intoWard ? [...unasked(intoWard), ...unlisted(ward, intoWard)] : []),
          ]}
        />
      </div>
      <div className="dialog-actions">
        <p className={hindrance ? 'fault' : undefined} aria-live="polite">
          {hindrance
            ? say(hindrance)
            : reading && (
                <>
                  <strong>
                    {t`${plural(reading.nurses.length, { one: '# nurse', other: '# nurses' })}, ${{ dates: firstToLastWords(spanOf(reading)) }}.`}
                  </strong>{' '}
                  {reader.isStale ? t`Reading it again…` : t`Nothing changes until you accept.`}
                </>
              )}
        </p>
        <TextButton label={t`Cancel`} onClick={onCancel} />
        <TextButton
          label={intoWard ? t`Accept` : t`Continue`}
          look="main"
          disabled={!plan || reader.isStale || hindrance !== undefined}
          onClick={goOn}
        />
      </div>
    </>
  )
}

/** A column that runs through several blocks is noted by each. */
function distinct(notes: readonly Text[]): Text[] {
  return [...new Map(notes.map((note) => [JSON.stringify(note), note])).values()]
}

function unasked({ codes }: ImportPlan): Text[] {
  return [...codes.values()].flatMap(({ text, answer, isAsked }) => {
    if (answer === 'absent') return [msg`Where it says “${text}”, the ward keeps the absence that it has.`]
    return text === '' && answer === 'code:' && !isAsked ? [msg`A blank is taken as a day off.`] : []
  })
}

function unlisted({ nurses }: Ward, { names, use }: ImportPlan): Text[] {
  const listed = new Set(names.map(({ answer }) => nurseOf(answer)))
  const others = nurses.filter(({ id }) => !listed.has(id)).map(({ name }) => name)
  return others.length > 0 && use !== 'requests'
    ? [msg`Not on the sheet, and so unchanged: ${{ nurses: listText(others, 'comma') }}.`]
    : []
}

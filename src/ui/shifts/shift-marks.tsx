import { t } from '@lingui/core/macro'
import { useState, type ReactElement } from 'react'
import { reasonOf } from '../../accounts/hours'
import { assign } from '../../ward/assign'
import { changeTerms, isDated, shiftShown } from '../../ward/changes'
import { workedShare } from '../../ward/credit'
import { nameOf } from '../../ward/days'
import { LIMITS, type Shift, type Ward } from '../../ward/schema'
import { addTail } from '../../ward/shift-edits'
import { useDocument } from '../editor-context'
import { Checkbox } from '../forms/checkbox'
import { ConfirmDialog } from '../forms/confirm-dialog'
import { Select } from '../forms/select'
import { creditWords } from '../forms/term-words'
import { useChangeDate } from '../forms/use-change-date'

type Recipe = (ward: Ward, draft: Shift) => void

interface Props {
  readonly shift: Shift
  /** The shift whose second cell it is. */
  readonly head?: Shift
  readonly onChange: (recipe: Recipe) => void
  readonly onDropTail: () => void
}

const CREDITS = ['contract', 'rostered', 'fixed'] as const

/** How a shift or an absence counts. A setting that has no dates asks before it changes the past. */
export function ShiftMarks({ shift, head, onChange, onDropTail }: Props): ReactElement {
  const when = useChangeDate()
  const isFull = useDocument(({ ward }) => ward.shifts.length >= LIMITS.shifts)
  const [asked, setAsked] = useState<{ readonly setting: string; readonly recipe: Recipe }>()
  const name = nameOf(shift)
  const { times, credit = 'fixed' } = shiftShown(shift, when.shown)
  const always = (setting: string, recipe: Recipe): void =>
    isDated(shift, when) ? setAsked({ setting, recipe }) : onChange(recipe)
  const setAlways = (setting: string, fields: Partial<Shift>): void =>
    always(setting, (_, draft) => assign(draft, fields))

  return (
    <fieldset className="marks" aria-label={name}>
      {head && <span className="soft">{t`The second cell of ${{ shift: nameOf(head) }}`}</span>}
      {shift.kind === 'absence' && (
        <>
          <Select
            label={t`Kind of absence`}
            hideLabel
            options={[
              ['leave', t`Leave`],
              ['sick', t`Sickness`],
              ['study', t`Study`],
              ['other', t`Other absence`],
            ]}
            value={reasonOf(shift)}
            onChange={(reason) => setAlways(t`Kind of absence`, { reason })}
          />
          <Select
            label={t`Worth`}
            options={CREDITS.map((one) => [one, creditWords(one)])}
            value={credit}
            onChange={(to) => onChange((_, draft) => changeTerms(draft, { credit: to }, when))}
          />
        </>
      )}
      {(shift.kind === 'absence' || head || !shift.worked) && (
        <Checkbox
          label={t`Counts as a day worked`}
          value={shift.worked}
          onChange={(worked) => setAlways(t`Counts as a day worked`, { worked })}
        />
      )}
      {workedShare(shift) === 0.5 && <span className="soft">{t`Half is leave, half is worked`}</span>}
      {shift.kind === 'shift' && !head && (
        <>
          <Checkbox
            label={t`Night`}
            value={shift.night === true}
            onChange={(on) => setAlways(t`Night`, { night: on || undefined })}
          />
          <Checkbox
            label={t`Takes two cells`}
            value={shift.tail !== undefined}
            disabled={shift.tail === undefined && isFull}
            onChange={(on) => (on ? always(t`Takes two cells`, addTail) : onDropTail())}
          />
          <Checkbox
            label={t`Only by hand`}
            value={shift.byHand === true}
            onChange={(on) => onChange((_, draft) => assign(draft, { byHand: on || undefined }))}
          />
        </>
      )}
      {times && times.end <= times.start && times.end !== '00:00' && (
        <span className="soft">{t`Ends the next day`}</span>
      )}
      {asked && (
        <ConfirmDialog
          title={t`This also changes the past`}
          confirm={t`Change it for all dates`}
          onConfirm={() => onChange(asked.recipe)}
          onClose={() => setAsked(undefined)}
        >
          <p>{t`“${{ setting: asked.setting }}” has no dates, so earlier rosters that hold ${name} are counted again with it.`}</p>
          <p>{t`To leave them as they were, add a new shift or absence, and give ${name} a last day with the × at the end of its row.`}</p>
        </ConfirmDialog>
      )}
    </fieldset>
  )
}

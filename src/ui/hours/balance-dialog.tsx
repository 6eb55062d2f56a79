import { msg, t } from '@lingui/core/macro'
import { useRef, useState, type ReactElement } from 'react'
import { hoursAccountOf } from '../../accounts/hours'
import type { Adjustment } from '../../accounts/ledger'
import { signedHours } from '../../messages/hours'
import { longDatesText, type Text } from '../../messages/message'
import { assign } from '../../ward/assign'
import { firstDateIn } from '../../ward/on-date'
import { LIMITS, type Nurse } from '../../ward/schema'
import { fullDateWords } from '../dates'
import { useDocument, useEditor } from '../editor-context'
import { DateField } from '../forms/date-field'
import { DeleteButton } from '../forms/delete-button'
import { Dialog } from '../forms/dialog'
import { NumberField } from '../forms/number-field'
import { Select } from '../forms/select'
import { TextButton } from '../forms/text-button'
import { TextField } from '../forms/text-field'
import { focusRefusedField } from '../shell/refused-field'
import { adjustmentWords } from './line-words'

interface Props {
  readonly nurse: Nurse
  readonly onClose: () => void
}

interface Entry {
  readonly way: 'payout' | 'add' | 'take'
  readonly on: string
  readonly hours?: number
  readonly note: string
}

export function BalanceDialog({ nurse, onClose }: Props): ReactElement {
  const { document } = useEditor()
  const ward = useDocument((state) => state.ward)
  const { name, balance, adjustments = [] } = nurse
  const { end } = ward.period
  const [firstDay, setFirstDay] = useState(firstDateIn(nurse, ward.period))
  const [entry, setEntry] = useState<Entry>({ way: 'payout', on: end, note: '' })
  const [lacksHours, setLacksHours] = useState(false)
  const form = useRef<HTMLDivElement>(null)
  const openedOn = balance?.on ?? firstDay

  function change(label: Text, keys: Partial<Nurse>): boolean {
    return document.edit(label, (draft) => assign(draft.nurses[ward.nurses.indexOf(nurse)], keys))
  }

  function open(on: string, hours?: number): void {
    setFirstDay(on)
    change(msg`changing the opening balance of ${name}`, { balance: hours === undefined ? undefined : { on, hours } })
  }

  function add(): void {
    const { way, on, hours, note } = entry
    if (focusRefusedField(form.current)) return
    setLacksHours(!hours)
    if (!hours) return
    const added: Adjustment = {
      on,
      hours: way === 'add' ? hours : -hours,
      kind: way === 'payout' ? way : 'correction',
      ...(note && { note }),
    }
    const all = [...adjustments, added].sort((a, b) => a.on.localeCompare(b.on))
    if (change(msg`adjusting the balance of ${name}`, { adjustments: all })) setEntry({ way, on, note: '' })
  }

  function remove(at: number): void {
    const left = adjustments.toSpliced(at, 1)
    change(msg`deleting an adjustment of ${name}`, { adjustments: left.length > 0 ? left : undefined })
    form.current?.querySelector('select')?.focus()
  }

  return (
    <Dialog
      title={t`The balance of ${name}`}
      wide
      onClose={onClose}
      isChanged={entry.hours !== undefined || entry.note !== ''}
      changedWords={t`The adjustment that you typed has not been added.`}
    >
      <p aria-live="polite">
        {t`At the end of ${{ date: longDatesText({ start: end, end }) }} it is ${{ hours: signedHours(hoursAccountOf(ward, nurse).balance / 60) }} hours.`}
      </p>
      <h3>{t`Opening balance`}</h3>
      <div className="field-row">
        <NumberField
          label={t`Balance in hours`}
          hours
          optional
          min={-LIMITS.hours}
          max={LIMITS.hours}
          value={balance?.hours}
          onChange={(hours) => open(openedOn, hours)}
        />
        <DateField label={t`At the start of`} value={openedOn} onChange={(on = openedOn) => open(on, balance?.hours)} />
      </div>
      <p className="soft">{t`Type hours that the nurse owes with a minus, such as -7:30. Nothing before that day counts toward the balance after it.`}</p>
      <h3>{t`Corrections and payments`}</h3>
      {adjustments.length > 0 && (
        <table className="hours-lines" aria-label={t`Corrections and payments`}>
          <tbody>
            {adjustments.map((adjustment, at) => (
              <tr key={at}>
                <th scope="row">{fullDateWords(adjustment.on)}</th>
                <td className="words">
                  {adjustmentWords(adjustment)}
                  {balance && adjustment.on < balance.on && (
                    <span className="soft"> · {t`before the opening balance`}</span>
                  )}
                </td>
                <td>{signedHours(adjustment.hours)}</td>
                <td>
                  <DeleteButton
                    name={`${adjustmentWords(adjustment)}, ${fullDateWords(adjustment.on)}`}
                    onClick={() => remove(at)}
                  />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      <div ref={form} className="field-row">
        <Select
          label={t`What`}
          options={[
            ['payout', t`Pay hours out`],
            ['add', t`Add hours`],
            ['take', t`Take hours off`],
          ]}
          value={entry.way}
          onChange={(way) => setEntry({ ...entry, way })}
        />
        <NumberField
          label={t`Hours`}
          hours
          optional
          max={LIMITS.hours}
          value={entry.hours}
          onChange={(hours) => setEntry({ ...entry, hours })}
        />
        <DateField label={t`On`} value={entry.on} onChange={(on = end) => setEntry({ ...entry, on })} />
        <TextField label={t`Note`} value={entry.note} onChange={(note) => setEntry({ ...entry, note })} />
        <TextButton label={t`Add`} onClick={add} />
      </div>
      {lacksHours && !entry.hours && <p className="fault" role="alert">{t`Type how many hours it is.`}</p>}
    </Dialog>
  )
}

import { msg, plural, t } from '@lingui/core/macro'
import type { ReactElement } from 'react'
import { removeShift } from '../../references/removal'
import { addDays, type IsoDate } from '../../ward/calendar'
import { nameOf } from '../../ward/days'
import type { Shift } from '../../ward/schema'
import { cellsOutside, setShiftDates } from '../../ward/shift-terms'
import { useDocument, useEditor } from '../editor-context'
import { EndInstead } from '../forms/end-instead'
import { RemovalDialog } from '../forms/removal-dialog'
import { useChangeDate } from '../forms/use-change-date'

interface Props {
  readonly shift: Shift
  readonly onClose: () => void
}

export function DeleteShiftDialog({ shift, onClose }: Props): ReactElement {
  const { document } = useEditor()
  const ward = useDocument((state) => state.ward)
  const { hasPast, shown } = useChangeDate()
  const [name, { code }] = [nameOf(shift), shift]
  const heads = ward.shifts.filter(({ tail }) => tail === code)
  const isOfPast = hasPast && (shift.from ?? '') < shown

  function lossAfter(until: IsoDate): string | undefined {
    const count = cellsOutside(ward, code, { until }).length
    return count > 0 ? t`${plural(count, { one: '# filled cell', other: '# filled cells' })}` : undefined
  }

  function end(until: IsoDate): void {
    document.edit(msg`the dates of ${{ shift: name }}`, (draft) => setShiftDates(draft, code, { until }))
    onClose()
  }

  return (
    <RemovalDialog
      name={name}
      remove={(draft) => removeShift(draft, code)}
      ofNurses={(count) =>
        t`${plural(count, { one: '# nurse', other: '# nurses' })} will no longer have it under “Cannot work”:`
      }
      onClose={onClose}
    >
      {shift.tail !== undefined && <p>{t`Its second cell goes with it.`}</p>}
      {shift.night && !ward.shifts.some((other) => other.code !== code && other.night) && (
        <p>{t`No night shift will be left. Rules and cover for any night stay, and will find none.`}</p>
      )}
      {heads.map((one) => (
        <p key={one.code}>
          {isOfPast
            ? t`${{ shift: nameOf(one) }} will take one cell, in earlier rosters too.`
            : t`${{ shift: nameOf(one) }} will take one cell.`}
        </p>
      ))}
      {isOfPast && heads.length === 0 && (
        <EndInstead
          about={t`If it is no longer used, give a last day instead. Its cover and requests end then too, and the earlier rosters stay as they were.`}
          confirm={t`Keep it, with this last day`}
          offered={shift.until ?? addDays(shown, -1)}
          first={shift.from}
          lossAfter={lossAfter}
          onEnd={end}
        />
      )}
    </RemovalDialog>
  )
}

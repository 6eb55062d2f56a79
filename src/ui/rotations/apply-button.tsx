import { msg, plural, t } from '@lingui/core/macro'
import { produce } from 'immer'
import { useMemo, type ReactElement } from 'react'
import { applyRotation, layRotation } from '../../editor/rotations'
import { dateText, periodText } from '../../messages/message'
import { datesOf } from '../../ward/calendar'
import { cellAt } from '../../ward/cells'
import { DAY_OFF } from '../../ward/days'
import { placesNow } from '../../ward/rotation-edits'
import { hasBegun } from '../../ward/rotations'
import type { Rotation, Ward } from '../../ward/schema'
import { useDocument, useEditor } from '../editor-context'
import { TextButton } from '../forms/text-button'

/** Lays the pattern into the open period, and says beforehand how much that would change. */
export function ApplyButton({ rotation }: { readonly rotation: Rotation }): ReactElement {
  const editor = useEditor()
  const ward = useDocument((state) => state.ward)
  const changes = useMemo(() => changesBy(ward, rotation, editor.document.firstOpenDay), [editor, ward, rotation])
  const period = periodText(ward.period)
  const startsLater = !hasBegun(rotation, ward.period)

  function goAhead(): void {
    if (applyRotation(editor, rotation))
      editor.notices.tell(
        msg`${{ rotation: rotation.name }} is in the roster of ${period}. Solve fits the other nurses around it.`,
      )
  }

  function statusWords(): string {
    if (placesNow(ward, rotation).length === 0) return t`No nurses yet.`
    if (startsLater) return t`It starts later, on ${{ date: dateText(rotation.from ?? rotation.start) }}.`
    return changes > 0
      ? t`Applying changes ${plural(changes, { one: '# day', other: '# days' })}.`
      : t`It is in the roster of ${period}.`
  }

  return (
    <>
      <span className="soft">{statusWords()}</span>
      <TextButton label={t`Apply to the roster`} disabled={changes === 0 && !startsLater} onClick={goAhead} />
    </>
  )
}

function changesBy(ward: Ward, rotation: Rotation, from?: string): number {
  const applied = produce(ward, (draft) => layRotation(draft, rotation, from))
  const codeIn = (one: Ward, nurse: string, date: string): string => cellAt(one, nurse, date).code ?? DAY_OFF
  const dates = datesOf(ward.period)
  return rotation.places.flatMap(({ nurse }) =>
    dates.filter((date) => codeIn(ward, nurse, date) !== codeIn(applied, nurse, date)),
  ).length
}

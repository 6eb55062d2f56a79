import { t } from '@lingui/core/macro'
import { useState, type ReactElement } from 'react'
import { lookBack } from '../../../advice/look-back'
import { dayCount } from '../../../rules/phrases'
import { WEEK } from '../../../ward/calendar'
import { useEditor } from '../../editor-context'

interface Props {
  /** How many are unfolded, if any. */
  readonly shown?: number
  readonly onChange: (days?: number) => void
}

/** Unfolds the days before the period, a week at a time, as far back as the rules look. */
export function EarlierDays({ shown, onChange }: Props): ReactElement {
  const editor = useEditor()
  const [reach, setReach] = useState(() => (shown === undefined ? 0 : lookBack(editor.document.state.ward)))

  function toggle(): void {
    if (shown === undefined) setReach(lookBack(editor.document.state.ward))
    onChange(shown === undefined ? WEEK : undefined)
  }

  return (
    <>
      <button type="button" aria-expanded={shown !== undefined} onClick={toggle}>
        {shown === undefined ? t`Show earlier days` : t`Hide earlier days`}
      </button>
      {shown !== undefined && shown < reach && (
        <button type="button" onClick={() => onChange(Math.min(reach, shown + WEEK))}>
          {t`A week more`}
        </button>
      )}
      {shown !== undefined && (
        <p className="soft">
          {t`The rules look back ${{ days: dayCount(reach) }}. A “?” is not known: type its shift, or 0 for a day off.`}
        </p>
      )}
    </>
  )
}

import { t } from '@lingui/core/macro'
import { useState, type ReactElement, type SubmitEvent } from 'react'
import type { IsoDate } from '../../ward/calendar'
import { DateField } from './date-field'
import { TextButton } from './text-button'

interface Props {
  readonly about: string
  readonly confirm: string
  /** The last day that is offered, and the earliest that can be given. */
  readonly offered: IsoDate
  readonly first?: IsoDate
  /** What is lost after that day, if anything. */
  readonly lossAfter?: (last: IsoDate) => string | undefined
  readonly onEnd: (last: IsoDate) => void
}

/** For the dialog that deletes a nurse, shift or group: a last day keeps the earlier rosters. */
export function EndInstead({ about, confirm, offered, first = '', lossAfter, onEnd }: Props): ReactElement {
  const [last, setLast] = useState(offered < first ? first : offered)
  const lost = lossAfter?.(last)

  function submit(event: SubmitEvent): void {
    event.preventDefault()
    onEnd(last)
  }

  return (
    <div className="instead">
      <p>{about}</p>
      <form className="field-row" onSubmit={submit}>
        <DateField
          label={t`Last day`}
          value={last}
          check={(date = first) => (date < first ? t`The last day cannot be before the first.` : undefined)}
          onChange={(date = last) => setLast(date)}
        />
        <TextButton label={confirm} type="submit" />
      </form>
      {lost && <p className="soft">{t`${lost} after that day will be taken out.`}</p>}
    </div>
  )
}

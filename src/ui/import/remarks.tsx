import { t } from '@lingui/core/macro'
import type { ReactElement } from 'react'
import type { Text } from '../../messages/message'
import { say } from '../../messages/translator'

interface Props {
  readonly title: string
  readonly lines: readonly Text[]
}

const MOST_LISTED = 100

/** All that will not come in, and all that was decided without asking. */
export function Remarks({ title, lines }: Props): ReactElement | null {
  if (lines.length === 0) return null
  const more = lines.length - MOST_LISTED
  return (
    <section aria-label={title}>
      <h3>{title}</h3>
      <ul className="remarks">
        {lines.slice(0, MOST_LISTED).map((line, at) => (
          <li key={at}>{say(line)}</li>
        ))}
        {more > 0 && <li>{t`And ${more} more, marked on the sheet.`}</li>}
      </ul>
    </section>
  )
}

import type { ReactElement } from 'react'

const MOST_LISTED = 100

/** All that will not come in, and all that was decided without asking. */
export function Remarks({
  title,
  lines,
}: {
  readonly title: string
  readonly lines: readonly string[]
}): ReactElement | null {
  const distinct = [...new Set(lines)]
  if (distinct.length === 0) return null
  return (
    <section aria-label={title}>
      <h3>{title}</h3>
      <ul className="remarks">
        {distinct.slice(0, MOST_LISTED).map((line) => (
          <li key={line}>{line}</li>
        ))}
        {distinct.length > MOST_LISTED && <li>And {distinct.length - MOST_LISTED} more, marked on the sheet.</li>}
      </ul>
    </section>
  )
}

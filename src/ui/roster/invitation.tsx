import type { ReactElement } from 'react'
import type { Ward } from '../../ward/schema'
import { firstShown } from './grid/shown-days'

/** What to do with a period that is not solved yet. */
export function Invitation({ ward }: { readonly ward: Ward }): ReactElement {
  return (
    <section className="invitation">
      <h2>Make this roster</h2>
      <ol>
        <li>Type approved leave, and any shift that is already settled. It locks itself.</li>
        <li>
          Under <b>Requests</b>, enter what nurses have only asked for.
        </li>
        {firstShown(ward) === ward.period.start && (
          <li>
            Type the end of the last roster under <b>Show earlier days</b>.
          </li>
        )}
        <li>
          Press <b>Solve</b>. You can type and drag while it works.
        </li>
      </ol>
    </section>
  )
}

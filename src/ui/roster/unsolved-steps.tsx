import { t } from '@lingui/core/macro'
import { Trans } from '@lingui/react/macro'
import type { ReactElement } from 'react'
import type { Ward } from '../../ward/schema'
import { firstShown } from './grid/shown-days'

/** What to do with a period that is not solved yet. */
export function UnsolvedSteps({ ward }: { readonly ward: Ward }): ReactElement {
  return (
    <section className="invitation">
      <h2>{t`Make this roster`}</h2>
      <ol>
        <li>{t`Type approved leave, and any shift that is already settled. It locks itself.`}</li>
        <li>
          <Trans>
            Under <b>Requests</b>, enter what nurses have only asked for.
          </Trans>
        </li>
        {firstShown(ward) === ward.period.start && (
          <li>
            <Trans>
              Type the end of the last roster under <b>Show earlier days</b>.
            </Trans>
          </li>
        )}
        <li>
          <Trans>
            Press <b>Solve</b>. You can type and drag while it works.
          </Trans>
        </li>
      </ol>
    </section>
  )
}

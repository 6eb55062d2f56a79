import { t } from '@lingui/core/macro'
import type { ReactElement } from 'react'
import '../forms/forms.css'
import { ViewSwitch } from './view-switch'

export function HoursScreen(): ReactElement {
  return (
    <main className="screen">
      <section className="card hours">
        <div className="card-title">
          <h2>{t`Hours`}</h2>
          <ViewSwitch view="hours" />
        </div>
      </section>
    </main>
  )
}

import { t } from '@lingui/core/macro'
import type { ReactElement } from 'react'
import { ChangeDateBar } from '../forms/change-date-bar'
import '../forms/forms.css'
import '../forms/tables.css'
import { CalendarCard } from './calendar-card'
import { CoverCard } from './cover-card'
import { ShiftsCard } from './shifts-card'
import './shifts.css'

export function ShiftsScreen(): ReactElement {
  return (
    <main className="screen shifts" aria-label={t`Shifts and cover`}>
      <ChangeDateBar />
      <ShiftsCard />
      <CoverCard />
      <CalendarCard />
    </main>
  )
}

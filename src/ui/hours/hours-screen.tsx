import { plural, t } from '@lingui/core/macro'
import { lazy, useState, type ReactElement } from 'react'
import type { HoursAccount } from '../../accounts/hours'
import { periodText } from '../../messages/message'
import { say } from '../../messages/translator'
import { isWithin, type Period } from '../../ward/calendar'
import { Choice } from '../choice'
import { useDocument, useEditor } from '../editor-context'
import { ErrorBoundary } from '../errors/error-boundary'
import '../forms/forms.css'
import { TextButton } from '../forms/text-button'
import { useRosterStatus } from '../roster/roster-status'
import { useHolidaysOf } from '../use-holidays-of'
import { chosenDates, useChosenDates } from './chosen-dates'
import { DatesFields } from './dates-fields'
import { EveningOut } from './evening-out'
import { HoursTable, type Opened } from './hours-table'
import './hours.css'
import { useHoursAccounts } from './use-hours-accounts'
import { ViewSwitch } from './view-switch'

const BalanceDialog = lazy(async () => ({ default: (await import('./balance-dialog')).BalanceDialog }))
const FigureDialog = lazy(async () => ({ default: (await import('./figure-dialog')).FigureDialog }))
const PayrollDialog = lazy(async () => ({ default: (await import('./payroll-dialog')).PayrollDialog }))
const SettingsDialog = lazy(async () => ({ default: (await import('./settings-dialog')).SettingsDialog }))

export function HoursScreen(): ReactElement {
  const store = useEditor().extension(chosenDates)
  const ward = useDocument((state) => state.ward)
  const { reach, period } = useChosenDates()
  useHolidaysOf(period)
  const { accounts, isWhole } = useHoursAccounts(ward, period)
  const [opened, setOpened] = useState<Opened | 'settings' | 'payroll'>()
  const close = (): void => setOpened(undefined)

  function dialog(): ReactElement | undefined {
    if (opened === 'settings') return <SettingsDialog onClose={close} />
    if (opened === 'payroll') return <PayrollDialog onClose={close} />
    const nurse = ward.nurses.find(({ id }) => id === opened?.nurse)
    if (!nurse) return undefined
    if (!opened?.column) return <BalanceDialog nurse={nurse} onClose={close} />
    return <FigureDialog nurse={nurse} column={opened.column} period={period} onClose={close} />
  }

  return (
    <main className="screen">
      <section className="card hours-account">
        <div className="card-title">
          <h2>{t`Hours`}</h2>
          <ViewSwitch view="hours" />
          <Choice
            label={t`Counted over`}
            options={[
              ['period', t`This period`],
              ['year', t`The year so far`],
              ['dates', t`Other dates`],
            ]}
            value={reach}
            onChange={(to) => store.setState({ reach: to, dates: period })}
          />
          {reach === 'dates' && (
            <DatesFields period={period} hideLabels onChange={(dates) => store.setState({ dates })} />
          )}
          <p className="soft">{reach !== 'dates' && say(periodText(period))}</p>
          <TextButton label={t`Settings`} onClick={() => setOpened('settings')} />
          <TextButton label={t`Export for payroll`} onClick={() => setOpened('payroll')} />
        </div>
        {accounts.length === 0 ? (
          <p>{t`Nobody is on the staff on these dates.`}</p>
        ) : (
          <>
            <EveningOut />
            <Remarks accounts={accounts} period={period} />
            <HoursTable accounts={accounts} isWhole={isWhole} onOpen={setOpened} />
          </>
        )}
      </section>
      <ErrorBoundary of="part" onClose={close}>
        {dialog()}
      </ErrorBoundary>
    </main>
  )
}

/** Says why a row may not add up to its balance, or why all balances are low. */
function Remarks({
  accounts,
  period,
}: {
  readonly accounts: readonly HoursAccount[]
  readonly period: Period
}): ReactElement {
  const { ward, unsolved } = useRosterStatus()
  const unplanned = new Set<string>()
  for (const { days } of accounts)
    for (const day of days) if (day.hasContract && !day.isPlanned) unplanned.add(day.date)
  const isSetAnew = accounts.some(
    ({ nurse: { balance } }) => balance && balance.on !== period.start && isWithin(period, balance.on),
  )
  const remarks = [
    unsolved &&
      period.start <= ward.period.end &&
      period.end >= ward.period.start &&
      t`The open period has no roster yet, so its hours still count as owed.`,
    unplanned.size > 0 &&
      t`${plural({ count: unplanned.size }, { one: '# of these days was never planned, and does not move the balance.', other: '# of these days were never planned, and do not move the balance.' })}`,
    isSetAnew && t`An opening balance within these dates sets the balance anew.`,
  ].filter(Boolean)
  return (
    <>
      <p className="soft">{t`A balance above 0 means that more was worked than due. Click a figure to see the days that make it.`}</p>
      {remarks.length > 0 && <p className="remark">{remarks.join(' ')}</p>}
    </>
  )
}

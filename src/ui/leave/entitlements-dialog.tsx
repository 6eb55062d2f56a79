import { msg, plural, t } from '@lingui/core/macro'
import { useState, type MouseEvent, type ReactElement } from 'react'
import { fullTimeHoursOf, workOutEntitlements, type Basis, type WorkedOut } from '../../accounts/entitlements'
import { periodText } from '../../messages/message'
import { say } from '../../messages/translator'
import { assign } from '../../ward/assign'
import type { IsoDate } from '../../ward/calendar'
import { datesCovered, entitlementIn, leaveYearAround, neighbourYear, setEntitlement } from '../../ward/leave-year'
import { staffIn } from '../../ward/on-date'
import { isSamePeriod } from '../../ward/periods'
import { LIMITS, type Ward } from '../../ward/schema'
import { useDocument, useEditor } from '../editor-context'
import { Checkbox } from '../forms/checkbox'
import { DateField } from '../forms/date-field'
import { Dialog } from '../forms/dialog'
import { NumberField } from '../forms/number-field'
import { Select } from '../forms/select'
import '../forms/tables.css'
import { TextButton } from '../forms/text-button'
import { focusRefusedField } from '../shell/refused-field'
import { EntitlementRow } from './entitlement-row'
import { HoursField } from './hours-field'

interface Props {
  /** It is about the leave year that holds this date. */
  readonly date: IsoDate
  readonly onClose: () => void
}

/** Each change is saved as it is made. */
export function EntitlementsDialog({ date, onClose }: Props): ReactElement {
  const { document } = useEditor()
  const ward = useDocument((state) => state.ward)
  const year = leaveYearAround(ward, date)
  const [staff, yearBefore] = [staffIn(ward, year), neighbourYear(ward, year, -1)]
  const hasYearBefore = staff.some((nurse) => entitlementIn(nurse, yearBefore))
  const [chosenBasis, setBasis] = useState<Basis>('year-before')
  const basis = hasYearBefore ? chosenBasis : 'contracts'
  const [replaces, setReplaces] = useState(false)
  const entered = staff.flatMap((nurse) => entitlementIn(nurse, year) ?? [])
  const [showsDates, setShowsDates] = useState(entered.some((one) => !isSamePeriod(datesCovered(one), year)))
  const [result, setResult] = useState<WorkedOut>()
  const [weeks, fullTime] = [ward.leaveYear?.weeksOfLeave, fullTimeHoursOf(ward)]
  const lacksWeeks = basis === 'contracts' && weeks === undefined

  function setTerms(change: Partial<NonNullable<Ward['leaveYear']>>): void {
    document.edit(msg`the terms of leave`, (draft) => {
      draft.leaveYear ??= { firstDay: year.start, fullTimeHours: fullTime }
      assign(draft.leaveYear, change)
    })
  }

  function workOut({ currentTarget }: MouseEvent): void {
    if (focusRefusedField(currentTarget.closest('[role="dialog"]')) || !document.mayChange()) return
    const workedOut = workOutEntitlements(ward, year, basis, replaces)
    document.edit(msg`the entitlements`, (draft) => {
      for (const { nurse, entitlement } of workedOut.made) setEntitlement(draft, nurse.id, year, entitlement)
    })
    setResult(workedOut)
  }

  return (
    <Dialog title={t`Entitlements, ${{ year: periodText(year) }}`} onClose={onClose} wide>
      <div className="field-row">
        <DateField
          label={t`The leave year starts`}
          value={year.start}
          onChange={(firstDay) => setTerms({ firstDay })}
        />
        <NumberField
          label={t`Weeks of leave a year`}
          value={weeks}
          optional
          max={LIMITS.weeksOfLeave}
          onChange={(weeksOfLeave) => setTerms({ weeksOfLeave })}
        />
        <HoursField
          label={t`Or hours, for full time`}
          value={weeks && weeks * fullTime}
          max={LIMITS.weeksOfLeave * fullTime}
          onChange={(hours) => setTerms({ weeksOfLeave: hours && Math.min(LIMITS.weeksOfLeave, hours / fullTime) })}
        />
        <NumberField
          label={t`Full-time hours a week`}
          value={fullTime}
          hours
          min={1}
          max={LIMITS.hoursPerWeek}
          onChange={(fullTimeHours) => setTerms({ fullTimeHours })}
        />
      </div>
      <div className="field-row">
        {hasYearBefore && (
          <Select
            label={t`Work them out from`}
            options={[
              ['year-before', t`The year before`],
              ['year-before-and-left', t`The year before, plus what is left`],
              ['contracts', t`The weeks of leave`],
            ]}
            value={basis}
            onChange={setBasis}
          />
        )}
        <TextButton label={t`Work out for everyone`} disabled={lacksWeeks} onClick={workOut} />
        {entered.length > 0 && (
          <>
            <Checkbox label={t`Replace those already entered`} value={replaces} onChange={setReplaces} />
            <Checkbox label={t`Show each nurse’s dates`} value={showsDates} onChange={setShowsDates} />
          </>
        )}
      </div>
      <div aria-live="polite">
        <p className="soft">
          {result
            ? t`${plural({ count: result.made.length }, { 0: 'Nothing was changed.', one: '# entitlement was worked out.', other: '# entitlements were worked out.' })}`
            : t`Each nurse gets a part in proportion to the contract and the time on the staff. A nurse without contract hours counts as full time.`}
        </p>
        {result?.faults.map((fault, index) => (
          <p key={index} className="fault">
            {say(fault)}
          </p>
        ))}
      </div>
      <div className="entitlements">
        <table className="form-table">
          <thead>
            <tr>
              <th scope="col">{t`Nurse`}</th>
              <th scope="col">{t`Hours`}</th>
              {showsDates && <th scope="col">{t`From`}</th>}
              {showsDates && <th scope="col">{t`Until`}</th>}
              <th scope="col" className="rest">
                {entered.some(({ carried }) => carried) ? (
                  t`Of which carried over`
                ) : (
                  <span className="unseen">{t`Of which carried over`}</span>
                )}
              </th>
            </tr>
          </thead>
          <tbody>
            {staff.map((nurse) => (
              <EntitlementRow key={nurse.id} nurse={nurse} year={year} showsDates={showsDates} />
            ))}
          </tbody>
        </table>
      </div>
    </Dialog>
  )
}

import { msg, t } from '@lingui/core/macro'
import type { ReactElement } from 'react'
import {
  eveningOutOf,
  marginOf,
  setEveningOut,
  stepFault,
  usualStep,
  type EveningOut as Setting,
} from '../../accounts/evening-out'
import { hourCount } from '../../rules/phrases'
import { LIMITS } from '../../ward/schema'
import { useDocument, useEditor } from '../editor-context'
import { Checkbox } from '../forms/checkbox'
import { NumberField } from '../forms/number-field'

export function EveningOut(): ReactElement {
  const { document, notices } = useEditor()
  const ward = useDocument((state) => state.ward)
  const setting = eveningOutOf(ward)

  function change(wanted?: Setting): void {
    const label = t`Contract hours`
    let isAdded = false
    const isDone = document.edit(msg`evening out the balances`, (draft) => {
      isAdded = setEveningOut(draft, wanted, label)
    })
    if (isDone && isAdded) notices.tell(msg`The preference “${label}” was added under Rules, to do this.`)
  }

  return (
    <div className="evening-out">
      <Checkbox
        label={t`Solve works the balances toward zero`}
        value={setting !== undefined}
        onChange={(isOn) => change(isOn ? { step: usualStep(ward) } : undefined)}
      />
      {setting && (
        <>
          <NumberField
            label={t`Hours evened out in a period, at most`}
            hours
            optional
            max={LIMITS.hours}
            placeholder={t`All`}
            value={setting.step}
            check={(step) => stepFault(ward, step)}
            onChange={(step) => change({ step })}
          />
          <p className="soft">
            {marginOf(ward) > 0
              ? t`From this period on, Solve evens each balance out to within ${{ margin: hourCount(marginOf(ward)) }}, as far as the musts allow.`
              : t`From this period on, Solve evens each balance out as far as the musts allow.`}
          </p>
        </>
      )}
    </div>
  )
}

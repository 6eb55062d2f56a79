import { msg, plural, t } from '@lingui/core/macro'
import { useMemo, useState, type MouseEvent, type ReactElement } from 'react'
import type { Editor } from '../../editor/editor'
import { storeNewWardDraft } from '../../editor/persistence/new-ward-draft'
import { openCreatedWard } from '../../editor/wards'
import { listText } from '../../messages/message'
import { say } from '../../messages/translator'
import { TEMPLATES, type Template } from '../../samples/templates'
import { wardFrom } from '../../samples/ward-from-template'
import { wardFault } from '../../validation/ward-fault'
import { nameOf } from '../../ward/days'
import { parseNames } from '../../ward/pasted-names'
import { LIMITS, type Ward } from '../../ward/schema'
import { useEditor } from '../editor-context'
import { DiscardDialog } from '../forms/discard-dialog'
import { NumberField } from '../forms/number-field'
import { TextButton } from '../forms/text-button'
import { TextField } from '../forms/text-field'
import { ZoneSelect } from '../forms/zone-select'
import { PeriodFields, cutFault } from '../shell/period-fields'
import { focusRefusedField } from '../shell/refused-field'
import { OuterScreen } from './outer-screen'
import { TemplateChoice } from './template-choice'
import { useNewWardDraft } from './use-new-ward-draft'

const UNNAMED = msg`My ward`

export function NewWardScreen(): ReactElement {
  const editor = useEditor()
  const { draft, isBegun, change } = useNewWardDraft()
  const { name, pasted, hoursPerWeek, cut, timeZone } = draft
  const template = new Map<string, Template>(Object.entries(TEMPLATES)).get(draft.template) ?? TEMPLATES.threeShifts
  const [isAsking, setAsking] = useState(false)
  const names = useMemo(() => parseNames(pasted), [pasted])
  const isTooMany = names.length > LIMITS.nurses
  const ward = wardFrom({
    name: name || say(UNNAMED),
    timeZone,
    template,
    names: isTooMany ? [] : names,
    hoursPerWeek,
    ...cut,
  })

  function create({ currentTarget }: MouseEvent): void {
    if (focusRefusedField(currentTarget.closest('main')) || cutFault(cut)) return
    const fault = wardFault(ward)
    if (fault) return editor.notices.warn(msg`The ward was not made. ${fault}`)
    openCreatedWard(editor, ward)
    storeNewWardDraft(editor, undefined)
    if (ward.cover.length > 0)
      editor.notices.tell(t`The cover and the rules are a first guess. Check them on their tabs before you solve.`)
  }

  return (
    <OuterScreen title={t`New ward`}>
      <div className="card card-title">
        <p>{t`Is last month’s roster in a spreadsheet? The nurses, shifts, cover and rules can be taken from it.`}</p>
        <TextButton label={t`From my spreadsheet`} onClick={() => editor.page.chooseFile()} />
      </div>
      <div className="card new-ward">
        <section>
          <h2>{t`1. What is it called?`}</h2>
          <TextField
            label={t`Name of the ward`}
            hideLabel
            placeholder={say(UNNAMED)}
            value={name}
            onChange={(to) => change({ name: to })}
          />
          <h2>{t`2. Which shifts does it work?`}</h2>
          <TemplateChoice value={template} onChange={(to) => change({ template: to })} />
        </section>
        <section>
          <h2>{t`3. Who works there?`}</h2>
          <label className="field names">
            <span className="unseen">{t`Names`}</span>
            <textarea
              value={pasted}
              placeholder={t`Type or paste the names, one on each line.\nHours may follow a name, and then teams or skills:\nAna Silva, 24, Red team`}
              spellCheck={false}
              aria-invalid={isTooMany || undefined}
              onChange={({ target }) => change({ pasted: target.value })}
            />
          </label>
          <NumberField
            label={t`Hours a week, where a name has none`}
            hours
            optional
            max={168}
            value={hoursPerWeek}
            onChange={(to) => change({ hoursPerWeek: to })}
          />
        </section>
        <section>
          <h2>{t`4. Which period comes first?`}</h2>
          <PeriodFields value={cut} onChange={(to) => change({ cut: to })} />
          <ZoneSelect value={timeZone} onChange={(to) => change({ timeZone: to })} />
        </section>
        <footer>
          <p className={isTooMany ? 'fault' : undefined} aria-live="polite">
            {isTooMany
              ? t`That is ${{ count: names.length }} names, and a ward has at most ${{ most: LIMITS.nurses }}.`
              : summaryOf(ward)}
          </p>
          <TextButton label={t`Cancel`} onClick={() => (isBegun ? setAsking(true) : cancel(editor))} />
          <TextButton label={t`Create ward`} look="main" onClick={create} />
        </footer>
      </div>
      {isAsking && (
        <DiscardDialog
          words={t`The ward has not been created.`}
          onDiscard={() => cancel(editor)}
          onClose={() => setAsking(false)}
        />
      )}
    </OuterScreen>
  )
}

function cancel(editor: Editor): void {
  storeNewWardDraft(editor, undefined)
  editor.screens.show('start')
}

function summaryOf({ nurses, groups, shifts, cover, rules }: Ward): string {
  const needs = shifts.flatMap((shift) => {
    const line = cover.find(({ id }) => id === shift.code)
    return line ? [msg`${{ count: line.weekdays[0].least ?? 0 }} on ${{ shift: nameOf(shift) }}`] : []
  })
  const [nurseCount, ruleCount, names] = [nurses.length, rules.length, groups.map(({ name }) => name)]
  return [
    t`${plural(nurseCount, { one: '# nurse', other: '# nurses' })} and ${plural(ruleCount, { one: '# rule', other: '# rules' })}.`,
    names.length > 0 && t`Groups: ${{ groups: listText(names, 'comma') }}.`,
    needs.length > 0 && t`Each day needs at least ${{ needs: listText(needs, 'and') }}.`,
    t`You can change all of it later.`,
  ]
    .filter(Boolean)
    .join(' ')
}

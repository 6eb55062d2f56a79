import { t } from '@lingui/core/macro'
import { useMemo, useState, type MouseEvent, type ReactElement } from 'react'
import { openCreatedWard } from '../../editor/wards'
import { FileError } from '../../formats/file-error'
import { periodText } from '../../messages/message'
import { say } from '../../messages/translator'
import type { Correction, Corrections } from '../../sheets/propose/meanings'
import { propose, proposedWard, type WardProposal } from '../../sheets/propose/proposal'
import type { SheetReading } from '../../sheets/reading'
import type { Rule, SheetLayout } from '../../ward/schema'
import { systemTimeZone } from '../../ward/system-zone'
import { useEditor } from '../editor-context'
import { TextButton } from '../forms/text-button'
import { TextField } from '../forms/text-field'
import { focusRefusedField } from '../shell/refused-field'
import type { ProposalChoices } from './choices'
import { CodeTable } from './code-table'
import { CoverTable } from './cover-table'
import { OfferList } from './offer-list'
import './propose.css'
import { Contracts, Groups } from './staff-lists'

interface Props {
  readonly reading: SheetReading
  readonly likelyName: string
  /** How the sheet was read, for the new ward to remember. */
  readonly layout?: SheetLayout
  readonly choices: ProposalChoices
  readonly onChoose: (change: Partial<ProposalChoices>) => void
  readonly onBack: () => void
  /** Called once the new ward is open. */
  readonly onDone: () => void
}

export function ProposalStep({ reading, likelyName, layout, choices, onChoose, onBack, onDone }: Props): ReactElement {
  const editor = useEditor()
  const { name = likelyName, ticks, weights } = choices
  const unnamed = t`My ward`
  const corrections = choices.corrections.at(-1)
  const [refusal, setRefusal] = useState<string>()
  const proposal = useMemo(() => proposalOrError(reading, corrections), [reading, corrections])
  const back = <TextButton label={t`Back`} onClick={onBack} />
  if (proposal instanceof FileError) {
    return (
      <div className="proposed-ward">
        <p className="fault" role="alert">
          {say(proposal.reason)} {t`Nothing was changed. Go back to check what is taken as names and shifts.`}
        </p>
        <footer className="dialog-actions">
          {corrections && (
            <TextButton
              label={t`Undo the last correction`}
              onClick={() => onChoose({ corrections: choices.corrections.slice(0, -1) })}
            />
          )}
          {back}
        </footer>
      </div>
    )
  }

  const { ward, offers } = proposal
  const correct = (code: string, correction: Correction): void =>
    onChoose({
      corrections: [
        ...choices.corrections,
        new Map(corrections).set(code, { ...corrections?.get(code), ...correction }),
      ],
    })
  const create = ({ currentTarget }: MouseEvent): void => {
    if (focusRefusedField(currentTarget.closest('.proposed-ward'))) return
    const timeZone = systemTimeZone()
    try {
      openCreatedWard(editor, proposedWard(proposal, { name: name || unnamed, timeZone, ticks, weights, layout }))
      onDone()
    } catch (error) {
      if (!(error instanceof FileError)) throw error
      setRefusal(t`The ward was not made. ${{ reason: error.reason }}`)
    }
  }
  const choosing = {
    ticks,
    weights,
    onTick: (key: string, isTicked: boolean): void => onChoose({ ticks: new Map(ticks).set(key, isTicked) }),
    onWeigh: (key: string, weight: Rule['weight']): void => onChoose({ weights: new Map(weights).set(key, weight) }),
  }
  const rules = offers.filter((offer) => 'rule' in offer)
  const personal = offers.filter((offer) => 'nurse' in offer)

  return (
    <div className="proposed-ward">
      <div className="proposal-columns">
        <div>
          <TextField
            label={t`Name of the ward`}
            placeholder={unnamed}
            value={name}
            onChange={(to) => onChoose({ name: to })}
          />
          <h3>{t`What the codes mean`}</h3>
          <CodeTable proposal={proposal} onCorrect={correct} />
          <h3>{t`Nurses needed`}</h3>
          <CoverTable ward={ward} />
          {ward.cover.some(({ weekdays }) => weekdays.some(({ preferred }) => preferred)) && (
            <p className="soft">{t`The number before a range is the one preferred.`}</p>
          )}
          {ward.groups.length > 0 && <Groups ward={ward} />}
          <h3>{t`Contracts, by the week`}</h3>
          <Contracts ward={ward} />
        </div>
        <div>
          <OfferList
            title={t`Who joined or left`}
            offers={personal.filter(({ change }) => !change.cannotWork)}
            {...choosing}
          />
          <OfferList
            title={t`Rules that your sheet keeps`}
            offers={rules.filter((one) => one.isEvident)}
            {...choosing}
          />
          <OfferList
            title={t`Rules that most wards want`}
            offers={rules.filter((one) => !one.isEvident)}
            {...choosing}
          />
          <OfferList
            title={t`Shifts that a nurse never had`}
            offers={personal.filter(({ change }) => change.cannotWork)}
            {...choosing}
          />
        </div>
      </div>
      <footer className="dialog-actions">
        {refusal ? (
          <p className="fault" role="alert">
            {refusal}
          </p>
        ) : (
          <p className="soft">{t`The ward opens at ${{ period: periodText(ward.period) }}. You can change all of this later.`}</p>
        )}
        {back}
        <TextButton label={t`Create ward`} look="main" onClick={create} />
      </footer>
    </div>
  )
}

function proposalOrError(reading: SheetReading, corrections?: Corrections): WardProposal | FileError {
  try {
    return propose(reading, corrections)
  } catch (error) {
    if (error instanceof FileError) return error
    throw error
  }
}

import { msg, t } from '@lingui/core/macro'
import { useMemo, useState, type ReactElement } from 'react'
import { namesOf, placesIn, publicHolidays, type Place } from '../../ward/holidays/data'
import { setHolidayRegion } from '../../ward/holidays/region-edits'
import { yearOf } from '../../ward/holidays/years'
import { hasPast } from '../../ward/past'
import { fullDateWords } from '../dates'
import { useDocument, useEditor } from '../editor-context'
import { Checkbox } from '../forms/checkbox'
import { ConfirmDialog } from '../forms/confirm-dialog'
import { Select } from '../forms/select'

const NONE = ''

export function RegionDialog({ onClose }: { readonly onClose: () => void }): ReactElement {
  const editor = useEditor()
  const ward = useDocument((state) => state.ward)
  const { holidayRegion: region, period } = ward
  // The rule on the same holiday knows last year's by its name, so a ward keeps to one language.
  const language = region?.language ?? new Intl.Locale(navigator.language).language
  const [place, setPlace] = useState<Place>(() => (region && namesOf(region, language) ? region : { country: NONE }))
  const [changesPast, setChangesPast] = useState(false)
  const { country, state, area } = place
  const countries = useMemo(() => placesIn({}, language), [language])
  const states = country ? placesIn({ country }, language) : []
  const areas = state ? placesIn({ country, state }, language) : []
  const year = yearOf(period.start)
  const holidays = useMemo(() => (place.country ? publicHolidays(place, year, language) : []), [place, year, language])
  const from = hasPast(ward) ? period.start : undefined
  const isSame = country === (region?.country ?? NONE) && state === region?.state && area === region?.area

  function save(): void {
    editor.document.edit(msg`the choice of country`, (draft) =>
      setHolidayRegion(draft, country ? place : undefined, language, changesPast ? undefined : from),
    )
  }

  return (
    <ConfirmDialog
      title={t`Public holidays`}
      confirm={t`Save`}
      disabled={isSame && !changesPast}
      onConfirm={save}
      onClose={onClose}
    >
      <div className="field-row">
        <Select
          label={t`Country`}
          options={[[NONE, t`None: I type the dates`], ...countries]}
          value={country}
          onChange={(to) => setPlace({ country: to })}
        />
        {states.length > 0 && (
          <Select
            label={t`Region`}
            options={[[NONE, t`None, or another`], ...states]}
            value={state ?? NONE}
            onChange={(to) => setPlace({ country, state: to || undefined })}
          />
        )}
        {areas.length > 0 && (
          <Select
            label={t`Area`}
            options={[[NONE, t`None, or another`], ...areas]}
            value={area ?? NONE}
            onChange={(to) => setPlace({ country, state, area: to || undefined })}
          />
        )}
      </div>
      {states.length > 0 && !state && <p>{t`Choose your region if it is listed: it may have other holidays.`}</p>}
      {holidays.length > 0 && (
        <ul className="holiday-preview" aria-label={t`Public holidays`}>
          {holidays.map(({ date, name }) => (
            <li key={date}>
              <span>{fullDateWords(date)}</span> <bdi className="soft">{name}</bdi>
            </li>
          ))}
        </ul>
      )}
      {from && (
        <div>
          <Checkbox label={t`Change earlier months too`} value={changesPast} onChange={setChangesPast} />
          <p className="soft">
            {changesPast
              ? t`Their cover, hours and fairness may change with their holidays.`
              : t`This applies from ${{ date: fullDateWords(from) }}. Earlier months stay as they are.`}
          </p>
        </div>
      )}
      <p className="soft">
        {t`Dates that you typed or struck out stay so. Add any other day that your contract counts as a holiday.`}{' '}
        <a href="notices.txt" target="_blank">
          {t`The dates come from date-holidays and Wikipedia, under CC BY-SA 4.0.`}
        </a>
      </p>
    </ConfirmDialog>
  )
}

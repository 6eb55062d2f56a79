import { msg, t } from '@lingui/core/macro'
import type { ReactElement } from 'react'
import { bestPlaces } from '../../advice/rotations/places'
import { editRotations } from '../../editor/rotations'
import { dateText } from '../../messages/message'
import {
  changeRotation,
  everyPlaceNow,
  freeWeek,
  openingWeek,
  placesNow,
  removeWeek,
  type Places,
} from '../../ward/rotation-edits'
import { LIMITS, type Rotation, type Ward } from '../../ward/schema'
import { useEditor } from '../editor-context'
import { DeleteButton } from '../forms/delete-button'
import { ManyPicker } from '../forms/many-picker'
import { TextButton } from '../forms/text-button'
import { placeWords } from './pattern-words'

interface Props {
  readonly setup: Ward
  readonly rotation: Rotation
  readonly all: readonly Rotation[]
}

/** Beside each week of the pattern, the nurses who work it in the period's first week. */
export function StartingWeeks({ setup, rotation, all }: Props): ReactElement {
  const editor = useEditor()
  const { id, weeks } = rotation
  const places = placesNow(setup, rotation)
  const everyPlace = everyPlaceNow(setup, rotation)
  const staff = setup.nurses.filter(({ leaves = setup.period.start }) => leaves >= setup.period.start)
  const options = staff.map(({ id: nurse, name }) => {
    const other = all.find((one) => one.id !== id && one.places.some((place) => place.nurse === nurse))
    return [nurse, other ? t`${name} (now in ${{ other: other.name }})` : name] as const
  })
  const setPlaces = (to: Places): boolean =>
    editRotations(editor, msg`the change of nurses`, (ward) => changeRotation(ward, id, { places: to }))

  function setStarters(week: number, nurses: readonly string[]): void {
    const others = places.filter((place) => place.week !== week && !nurses.includes(place.nurse))
    setPlaces([...others, ...nurses.map((nurse) => ({ nurse, week }))])
  }

  function deleteWeek(week: number): void {
    const news = msg`Week ${{ week: week + 1 }} of ${{ rotation: rotation.name }} is deleted. You can undo this.`
    editRotations(editor, msg`the deletion of the week`, (ward) => removeWeek(ward, rotation, week), { news })
  }

  function pickBest(): void {
    const nurses = places.map(({ nurse }) => nurse)
    // A rotation that binds would favour the weeks that they have now.
    const best = bestPlaces({ ...editor.document.state.ward, rotations: undefined }, weeks, nurses)
    const isSame = best.every(({ nurse, week }) => places.some((place) => place.nurse === nurse && place.week === week))
    if (isSame) editor.notices.tell(msg`No better starting weeks were found.`)
    else setPlaces(best)
  }

  return (
    <div className="starting">
      <p className="soft">{t`In the week of ${{ date: dateText(openingWeek(setup)) }}`}</p>
      {weeks.map((_, week) => {
        const nurses = places.filter((place) => place.week === week).map(({ nurse }) => nurse)
        const isVacated = everyPlace.some((place) => place.week === week)
        return (
          <div key={week}>
            <ManyPicker
              label={t`Starts with week ${{ week: week + 1 }}`}
              hideLabel
              options={options}
              words={placeWords(setup, nurses) || (isVacated ? t`Vacant` : t`Choose a nurse`)}
              value={nurses}
              onChange={(chosen) => setStarters(week, chosen)}
            />
            {weeks.length > 1 && <DeleteButton name={t`week ${{ week: week + 1 }}`} onClick={() => deleteWeek(week)} />}
          </div>
        )
      })}
      <div className="under-weeks">
        <TextButton
          label={t`Add week`}
          disabled={weeks.length >= LIMITS.rotationWeeks}
          onClick={() =>
            editRotations(editor, msg`the new week`, (ward) =>
              changeRotation(ward, id, { weeks: [...weeks, freeWeek()] }),
            )
          }
        />
        <TextButton
          label={t`Best starting weeks`}
          title={t`Give each nurse the week that suits their last shifts and requests`}
          disabled={places.length === 0}
          onClick={pickBest}
        />
      </div>
    </div>
  )
}

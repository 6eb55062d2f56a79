import { plural, t } from '@lingui/core/macro'
import { useState, type ReactElement } from 'react'
import { patternCover, type PatternCover, type StaffedPattern } from '../../advice/rotations/cover'
import { say } from '../../messages/translator'
import type { PeriodIndex } from '../../rules/period-index'
import { shortFigure } from '../figures'
import { WeekHead, dayClasses } from './week-head'

interface Props {
  readonly periodIndex: PeriodIndex
  readonly title: string
  readonly patterns: readonly StaffedPattern[]
}

/** A mean of thirds or sevenths is not exact. */
const TOLERANCE = 1e-9
/** Of the other lines, only those that are given too many are shown unasked. */
const FIRST_SHOWN = 5

/** What the patterns give on each weekday, over what is needed. Less is no violation: the other nurses make it up. */
export function CoverTable({ periodIndex, title, patterns }: Props): ReactElement | undefined {
  const setup = periodIndex.ward
  const [showsAll, setShowsAll] = useState(false)
  const lines = patternCover(periodIndex, patterns)
  if (lines.length === 0) return undefined
  const isOver = ({ fullest, most }: PatternCover, day: number): boolean =>
    fullest[day] > (most[day] ?? Infinity) + TOLERANCE
  const exceeded = lines.filter((line) => line.given.some((_, day) => isOver(line, day)))
  const few = lines.filter((line, index) => index < FIRST_SHOWN || exceeded.includes(line))
  return (
    <div className="given-cover">
      <h3>
        {title} <span className="soft">· {t`given / needed`}</span>
      </h3>
      <table className="weeks" aria-label={title}>
        <WeekHead setup={setup} corner={t`Shift`} />
        <tbody>
          {(showsAll ? lines : few).map((line) => (
            <tr key={line.id}>
              <th scope="row" title={say(line.name)}>
                {say(line.name)}
              </th>
              {line.given.map((given, day) => (
                <td
                  key={day}
                  className={dayClasses(setup, day)}
                  data-mark={isOver(line, day) ? 'must' : undefined}
                  title={isOver(line, day) ? t`Too many: at most ${{ most: line.most[day] ?? 0 }}.` : undefined}
                >
                  {shortFigure(isOver(line, day) ? line.fullest[day] : given)}
                  <small>/{line.least[day]}</small>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {few.length < lines.length && (
        <button type="button" className="more" onClick={() => setShowsAll(!showsAll)}>
          {showsAll
            ? t`Show fewer lines`
            : t`Show all ${plural({ count: lines.length }, { one: '# line', other: '# lines' })}`}
        </button>
      )}
      {lines.some(({ given, least }) => given.some((count, day) => count < least[day] - TOLERANCE)) && (
        <p className="soft">{t`Solve looks to the other nurses for the rest.`}</p>
      )}
      {exceeded.length > 0 && <p className="fault">{t`Underlined: more nurses than the cover allows.`}</p>}
      {lines.some(({ given }) => !given.every(Number.isInteger)) && (
        <p className="soft">{t`A fraction is an average: some weeks have more, some fewer.`}</p>
      )}
    </div>
  )
}

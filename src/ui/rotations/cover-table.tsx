import { useState, type ReactElement } from 'react'
import { patternCover, type PatternCover, type Placed } from '../../advice/rotations/cover'
import type { Ward } from '../../ward/schema'
import { shortFigure } from '../figures'
import { WeekHead, dayClasses } from './week-head'

interface Props {
  readonly setup: Ward
  readonly title: string
  readonly patterns: readonly Placed[]
}

/** A mean of thirds or sevenths is not exact. */
const TOLERANCE = 1e-9
/** Of the other lines, only those that are given too many are shown unasked. */
const FIRST_SHOWN = 5

/** What the patterns give on each weekday, over what is needed. Less is no fault: the other nurses make it up. */
export function CoverTable({ setup, title, patterns }: Props): ReactElement | undefined {
  const [showsAll, setShowsAll] = useState(false)
  const lines = patternCover(setup, patterns)
  if (lines.length === 0) return undefined
  const isOver = ({ given, most }: PatternCover, day: number): boolean =>
    given[day] > (most[day] ?? Infinity) + TOLERANCE
  const crowded = lines.filter((line) => line.given.some((_, day) => isOver(line, day)))
  const few = lines.filter((line, index) => index < FIRST_SHOWN || crowded.includes(line))
  return (
    <div className="given-cover">
      <h3>
        {title} <span className="soft">· given / needed</span>
      </h3>
      <table className="weeks" aria-label={title}>
        <WeekHead setup={setup} corner="Shift" />
        <tbody>
          {(showsAll ? lines : few).map((line) => (
            <tr key={line.id}>
              <th scope="row" title={line.name}>
                {line.name}
              </th>
              {line.given.map((given, day) => (
                <td
                  key={day}
                  className={dayClasses(setup, day)}
                  data-mark={isOver(line, day) ? 'must' : undefined}
                  title={isOver(line, day) ? `Too many: at most ${line.most[day]}.` : undefined}
                >
                  {shortFigure(given)}
                  <small>/{line.least[day]}</small>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {few.length < lines.length && (
        <button type="button" className="more" onClick={() => setShowsAll(!showsAll)}>
          {showsAll ? 'Show fewer lines' : `Show all ${lines.length} lines`}
        </button>
      )}
      {lines.some(({ given, least }) => given.some((heads, day) => heads < least[day] - TOLERANCE)) && (
        <p className="soft">Solve looks to the other nurses for the rest.</p>
      )}
      {crowded.length > 0 && <p className="fault">Underlined: more nurses than the cover allows.</p>}
      {lines.some(({ given }) => !given.every(Number.isInteger)) && (
        <p className="soft">A fraction is an average: some weeks have more, some fewer.</p>
      )}
    </div>
  )
}

import { t } from '@lingui/core/macro'
import type { ReactElement } from 'react'
import { Button, Menu, MenuItem, MenuTrigger, Popover, Text } from 'react-aria-components'
import type { NurseFairness, PeriodFigure } from '../../accounts/fairness'
import { openPeriod } from '../../editor/periods'
import { signedHours } from '../../messages/hours'
import { periodText } from '../../messages/message'
import { say } from '../../messages/translator'
import { useEditor } from '../editor-context'
import { signedFigure, totalFigure } from '../figures'
import { figureWords, type FairnessColumn } from './columns'

interface Props {
  readonly row: NurseFairness
  readonly column: FairnessColumn
  /** The figure that fills a bar. */
  readonly scale: number
  /** Whether its column leaves room for what is carried over. */
  readonly carries: boolean
}

export function FigureBar({ row, column, scale, carries }: Props): ReactElement {
  const editor = useEditor()
  const figure = row[column.measure]
  const { had, due, surplus, periods } = figure
  const signed = (n: number): string =>
    column.measure === 'hours' ? signedHours(n) : signedFigure(Math.round(n * 10) / 10)
  const carried = surplus === undefined ? undefined : signed(surplus)
  const words = `${row.nurse.name}: ${figureWords(column, figure)}`
  const label = carries && carried ? t`${words}, ${carried} carried` : words
  const part = (amount: number): string => `${(100 * amount) / scale}%`

  function show({ period, dates, had: then }: PeriodFigure): void {
    openPeriod(editor, { period, monthly: editor.document.state.ward.monthly })
    const cells = dates.map((date) => ({ nurse: row.nurse.id, date }))
    editor.screens.showCells(
      cells,
      t`${{ nurse: row.nurse.name }}: ${{ amount: column.amount(then) }}. Esc removes the rings.`,
    )
  }

  if (had === 0 && !due && !(carries && surplus))
    return (
      <span className="figure-bar soft">
        <b>–</b>
      </span>
    )
  const button = (
    <Button
      className="figure-bar"
      aria-label={label}
      isDisabled={periods.length === 0}
      onPress={() => periods.length === 1 && show(periods[0])}
    >
      <b>{totalFigure(column.measure, had)}</b>
      <small>{due !== undefined && `/ ${totalFigure(column.measure, due)}`}</small>
      <span className="track">
        <i style={{ width: part(had) }} />
        {due !== undefined && <i className="due" style={{ left: part(due) }} />}
      </span>
      {carries && <small className="carried-over">{carried}</small>}
    </Button>
  )
  if (periods.length <= 1) return button
  return (
    <MenuTrigger>
      {button}
      <Popover className="menu card" placement="bottom start">
        <Menu>
          {periods.map((one) => (
            <MenuItem key={one.period.start} textValue={say(periodText(one.period))} onAction={() => show(one)}>
              <Text slot="label">{say(periodText(one.period))}</Text>
              <Text slot="description">{say(column.amount(one.had))}</Text>
            </MenuItem>
          ))}
        </Menu>
      </Popover>
    </MenuTrigger>
  )
}

import { t } from '@lingui/core/macro'
import { useState, type ReactElement } from 'react'
import { useStore } from 'zustand'
import { COMMANDS } from '../../editor/commands'
import { lengthOf } from '../../ward/calendar'
import { keepsBalances } from '../../ward/hours-in-use'
import { staffIn } from '../../ward/on-date'
import type { Ward } from '../../ward/schema'
import { AnswerPanel } from '../answers/answer-panel'
import { CommandButton } from '../command-button'
import { useDocument, useEditor, useSolve, useTools } from '../editor-context'
import { ErrorBoundary } from '../errors/error-boundary'
import { ErrorCard } from '../errors/error-card'
import { FirstSteps } from './first-steps'
import { PENALTY, totalColumns } from './grid/figure-columns'
import { RosterGrid } from './grid/roster-grid'
import { firstShown } from './grid/shown-days'
import { FOR_MOUSE } from './grid/sizes'
import { fitColumns } from './grid/widths'
import { HintLine } from './hint-line'
import './marks.css'
import { Palette } from './palette'
import { changePeriodView, periodKey, usePeriodView } from './period-view'
import { ProblemPanel } from './problem-panel'
import { useRosterStatus, useSolvedCells } from './roster-status'
import './roster.css'
import { StatusLine } from './status-line'

/** In pixels: the margins around the grid, and what the panel takes when it is folded and when it is open. */
const MARGINS = 34
const FOLDED_PANEL = 32
const OPEN_PANEL = 236
const FEWEST_DAYS = 24

/** Each period starts afresh: its selection, its sorting, its earlier days and the room for its panel. */
export function RosterScreen(): ReactElement {
  const key = useDocument(periodKey)
  const isEmpty = useDocument(({ ward }) => staffIn(ward).length === 0 || ward.shifts.length === 0)
  const isUnscorable = useDocument((state) => state.isUnscorable)
  if (isUnscorable) return <ErrorCard of="screen" fault="scoring" />
  return isEmpty ? <FirstSteps /> : <PeriodRoster key={key} />
}

function PeriodRoster(): ReactElement {
  const editor = useEditor()
  useSolvedCells()
  const status = useRosterStatus()
  const running = useSolve((solve) => solve.running)
  const mode = useTools((tools) => tools.mode)
  const { topic, serial } = useStore(editor.topic)
  const [hasRoom] = useState(() => hasRoomForPanel(status.ward))
  const panelOpen = usePeriodView('isPanelOpen') ?? hasRoom
  return (
    <main className="roster-screen">
      <div className="toolbar">
        <div className="button-pair">
          <CommandButton command={COMMANDS.solve} look="primary" label={running ? t`Stop` : t`Solve`} />
          {/* The tools for requests need its room. */}
          {mode === 'shifts' && (
            <CommandButton command={COMMANDS.solvePart} label={t`Solve selection`} disabled={running} />
          )}
        </div>
        <StatusLine status={status} />
        {/* The plot of a solve needs their room. */}
        {mode === 'shifts' && !running && (
          <div className="button-pair">
            <CommandButton command={COMMANDS.sickCall} hint={t`Find who can stand in for a nurse`} />
            <CommandButton command={COMMANDS.swap} label={t`Swap…`} hint={t`Check a swap that two nurses ask for`} />
          </div>
        )}
        <Palette />
      </div>
      <div className="workspace">
        <RosterGrid status={status} />
        {topic ? (
          <AnswerPanel key={serial} topic={topic} />
        ) : (
          <ErrorBoundary of="panel">
            <ProblemPanel
              status={status}
              isOpen={panelOpen}
              onToggle={() => changePeriodView(editor, { isPanelOpen: !panelOpen })}
            />
          </ErrorBoundary>
        )}
      </div>
      <HintLine />
    </main>
  )
}

/** The panel gives way to the whole period, but not to one that must scroll in any case. */
function hasRoomForPanel(ward: Ward): boolean {
  const fits = (days: number, panel: number): boolean => {
    const room = innerWidth - MARGINS - panel
    const { hidden, width } = fitColumns(
      room,
      days,
      [...totalColumns(keepsBalances(ward) ? 'balance' : 'none'), PENALTY],
      FOR_MOUSE,
    )
    return width <= room && hidden.length === 0
  }
  const days = lengthOf({ start: firstShown(ward), end: ward.period.end })
  return fits(fits(days, FOLDED_PANEL) ? days : FEWEST_DAYS, OPEN_PANEL)
}

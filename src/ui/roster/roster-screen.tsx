import { useState, type ReactElement } from 'react'
import { COMMANDS } from '../../store/commands'
import { useDocument } from '../../store/document'
import { useSolve } from '../../store/solving'
import { useTools } from '../../store/tools'
import { useTopic } from '../../store/topic'
import { lengthOf } from '../../ward/calendar'
import type { Ward } from '../../ward/schema'
import { AnswerPanel } from '../answers/answer-panel'
import { CommandButton } from '../command-button'
import { Guard } from '../faults/guard'
import { FaultCard } from '../faults/fault-card'
import { FirstSteps } from './first-steps'
import { firstShown } from './grid/shown-days'
import { RosterGrid } from './grid/roster-grid'
import { HintLine } from './hint-line'
import { Palette } from './palette'
import { ProblemPanel } from './problem-panel'
import './roster.css'
import './marks.css'
import { useStanding } from './standing'
import { StatusLine } from './status-line'

/** In pixels: the narrowest day; the names, totals and margins together; and what the panel adds when open. */
const DAY_WIDTH = 23
const OTHER_WIDTH = 446
const PANEL_WIDTH = 204
const FEWEST_DAYS = 21

/** Each period starts afresh: its selection, its sorting, its earlier days and the room for its panel. */
export function RosterScreen(): ReactElement {
  const key = useDocument(({ ward: { period } }) => `${period.start} ${period.end}`)
  const isEmpty = useDocument(({ ward }) => ward.nurses.length === 0 || ward.shifts.length === 0)
  const isUnscorable = useDocument((state) => state.isUnscorable)
  if (isUnscorable) return <FaultCard of="screen" fault="scoring" />
  return isEmpty ? <FirstSteps /> : <PeriodRoster key={key} />
}

function PeriodRoster(): ReactElement {
  const standing = useStanding()
  const running = useSolve((solve) => solve.running)
  const mode = useTools((tools) => tools.mode)
  const { topic, serial } = useTopic()
  const [panelOpen, setPanelOpen] = useState(() => hasRoomForPanel(standing.ward))
  return (
    <main className="roster-screen">
      <div className="toolbar">
        <div className="button-pair">
          <CommandButton command={COMMANDS.solve} look="primary" label={running ? 'Stop' : 'Solve'} />
          {/* The tools for requests need its room. */}
          {mode === 'shifts' && (
            <CommandButton command={COMMANDS.solvePart} label="Solve selection" disabled={running} />
          )}
        </div>
        <StatusLine standing={standing} />
        {/* The plot of a solve needs their room. */}
        {mode === 'shifts' && !running && (
          <div className="button-pair">
            <CommandButton command={COMMANDS.sickCall} hint="Find who can stand in for a nurse" />
            <CommandButton command={COMMANDS.swap} label="Swap…" hint="Check a swap that two nurses ask for" />
          </div>
        )}
        <Palette />
      </div>
      <div className="workspace">
        <RosterGrid standing={standing} />
        {topic ? (
          <AnswerPanel key={serial} topic={topic} />
        ) : (
          <Guard of="panel">
            <ProblemPanel standing={standing} isOpen={panelOpen} onToggle={() => setPanelOpen(!panelOpen)} />
          </Guard>
        )}
      </div>
      <HintLine />
    </main>
  )
}

/** The panel gives way to the whole period, but not to one that must scroll in any case. */
function hasRoomForPanel(ward: Ward): boolean {
  const days = lengthOf({ start: firstShown(ward), end: ward.period.end })
  const room = innerWidth - OTHER_WIDTH
  return room - PANEL_WIDTH >= DAY_WIDTH * (DAY_WIDTH * days <= room ? days : FEWEST_DAYS)
}

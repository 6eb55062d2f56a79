import { useState, type ReactElement } from 'react'
import { COMMANDS } from '../../store/commands'
import { useSolve } from '../../store/solving'
import { CommandButton } from '../command-button'
import { shownDays } from './grid/shown-days'
import { RosterGrid } from './grid/roster-grid'
import { HintLine } from './hint-line'
import { Palette } from './palette'
import { ProblemPanel } from './problem-panel'
import './roster.css'
import { useStanding } from './standing'
import { StatusLine } from './status-line'

/** In pixels: the narrowest day, and the names, totals, panel and margins together. */
const DAY_WIDTH = 23
const OTHER_WIDTH = 646
const LONGEST_MONTH = 35

export function RosterScreen(): ReactElement {
  const standing = useStanding()
  const running = useSolve((solve) => solve.running)
  const [panelOpen, setPanelOpen] = useState(() => {
    // The panel gives way to the whole month, but not to a period that must scroll in any case.
    const days = shownDays(standing.ward).length
    return innerWidth >= OTHER_WIDTH + DAY_WIDTH * (days > LONGEST_MONTH ? 21 : days)
  })
  return (
    <main className="roster-screen">
      <div className="toolbar">
        <CommandButton command={COMMANDS.solve} look="primary" label={running ? 'Stop' : 'Solve'} />
        <StatusLine standing={standing} />
        <Palette />
      </div>
      <div className="workspace">
        <RosterGrid standing={standing} />
        <ProblemPanel standing={standing} isOpen={panelOpen} onToggle={() => setPanelOpen(!panelOpen)} />
      </div>
      <HintLine />
    </main>
  )
}

import { t } from '@lingui/core/macro'
import { useCallback, useDeferredValue, useMemo, useState, type ReactElement } from 'react'
import { useShallow } from 'zustand/react/shallow'
import type { NewRule } from '../../rules/rule'
import type { Rule, Ward } from '../../ward/schema'
import { useDocument, useEditor } from '../editor-context'
import { figure } from '../figures'
import { Checkbox } from '../forms/checkbox'
import { TextButton } from '../forms/text-button'
import { useRosterStatus } from '../roster/roster-status'
import { firstDraft } from './draft'
import { KindChooser } from './kind-chooser'
import { filtered, linesOf, violationsByRule, type Filter, type Line } from './listing'
import { RuleDialog } from './rule-dialog'
import { RuleRow } from './rule-row'
import './rules.css'
import { WhoSelect } from './who-select'

/** How many of a list are drawn at first, and with each "Show more". */
const PAGE = 50
const NO_CELLS: Ward['cells'] = {}
const NO_FILTER: Filter = { text: '', who: undefined }

type Task = 'choosing' | { readonly rule: NewRule; readonly id?: string }

export function RulesScreen(): ReactElement {
  const editor = useEditor()
  // Without its cells the ward stays the same while the solver runs, and the sentences need not be written anew.
  const ward = useDocument(useShallow((state): Ward => ({ ...state.ward, cells: NO_CELLS })))
  const { unsolved, violations } = useRosterStatus()
  const isScored = useDocument((state) => state.isScored)
  const [filter, setFilter] = useState(NO_FILTER)
  const [onlyBroken, setOnlyBroken] = useState(false)
  const [task, setTask] = useState<Task>()
  const [savedId, setSavedId] = useState<string>()

  const lines = useMemo(() => linesOf(ward), [ward])
  const byRule = useMemo(() => violationsByRule(violations), [violations])
  const sought = useDeferredValue(filter)
  const matching = useMemo(() => filtered(ward, lines, sought), [ward, lines, sought])
  const found = onlyBroken ? matching.filter(({ rule }) => byRule.has(rule.id)) : matching
  const edit = useCallback((rule: Rule) => setTask({ rule, id: rule.id }), [])
  const copy = useCallback((rule: Rule) => setTask({ rule: { ...rule, off: undefined } }), [])
  const close = (): void => setTask(undefined)

  function showAll(): void {
    setFilter(NO_FILTER)
    setOnlyBroken(false)
  }

  /** A rule that was just added must not be hidden by a forgotten search. */
  function reveal(id: string): void {
    const saved = editor.document.state.ward
    const added = linesOf({ ...saved, rules: saved.rules.filter((rule) => rule.id === id) })
    const isNew = !ward.rules.some((rule) => rule.id === id)
    if (isNew && (onlyBroken || filtered(saved, added, filter).length === 0)) showAll()
    setSavedId(id)
  }

  const row = (line: Line): ReactElement => (
    <RuleRow
      key={line.rule.id}
      line={line}
      violations={byRule.get(line.rule.id)}
      isJudged={isScored && !unsolved}
      isJustSaved={line.rule.id === savedId}
      onEdit={edit}
      onCopy={copy}
    />
  )
  return (
    <main className="screen" aria-label={t`Rules`}>
      <div className="rules-bar">
        <TextButton label={t`Add a rule`} look="main" onClick={() => setTask('choosing')} />
        <p className="soft">
          {unsolved && lines.length > 0 && t`Once there is a roster, each rule shows whether it is kept.`}
        </p>
        {lines.length > 0 && (
          <>
            <Checkbox label={t`Only broken or missed`} value={onlyBroken} onChange={setOnlyBroken} />
            <WhoSelect
              label={t`Rules for`}
              ward={ward}
              value={filter.who}
              onChange={(who) => setFilter({ ...filter, who })}
            />
            <span className="field">
              <input
                type="search"
                aria-label={t`Find a rule`}
                placeholder={t`Find a rule`}
                value={filter.text}
                onChange={({ target }) => setFilter({ ...filter, text: target.value })}
              />
            </span>
          </>
        )}
      </div>
      <RuleList
        title={t`Musts`}
        about={t`Solve keeps these before all else.`}
        lines={found.filter(({ rule }) => rule.weight === 'must')}
        savedId={savedId}
        row={row}
      />
      <RuleList
        title={t`Preferences`}
        about={t`Each miss adds to the penalty, which Solve makes as small as it can.`}
        lines={found.filter(({ rule }) => rule.weight !== 'must')}
        savedId={savedId}
        row={row}
      />
      {lines.length === 0 && (
        <p className="card rules-none">
          {t`This ward has no rules yet. Most wards begin with the rest between shifts, the longest run of work and the hours.`}
        </p>
      )}
      {lines.length > 0 && found.length === 0 && (
        <p className="card rules-none">
          {t`No rule matches.`}{' '}
          <button type="button" className="rule-link" onClick={showAll}>
            {t`Show all rules`}
          </button>
        </p>
      )}
      {task === 'choosing' ? (
        <KindChooser
          ward={ward}
          onChoose={(kind) => setTask({ rule: firstDraft(ward, kind, filter.who) })}
          onClose={close}
        />
      ) : (
        task && <RuleDialog ward={ward} {...task} onSaved={reveal} onClose={close} />
      )}
    </main>
  )
}

interface ListProps {
  readonly title: string
  readonly about: string
  readonly lines: readonly Line[]
  /** It is drawn even when it lies beyond the lines that are shown. */
  readonly savedId?: string
  readonly row: (line: Line) => ReactElement
}

function RuleList({ title, about, lines, savedId, row }: ListProps): ReactElement | null {
  const [shown, setShown] = useState(PAGE)
  if (lines.length === 0) return null
  const drawn = lines.filter(({ rule }, rank) => rank < shown || rule.id === savedId)
  return (
    <section className="card" aria-label={title}>
      <div className="card-title">
        <h2>
          {title} · {figure(lines.length)}
        </h2>
        <p className="soft">{about}</p>
      </div>
      <ul>{drawn.map(row)}</ul>
      {drawn.length < lines.length && (
        <button type="button" className="button rules-more" onClick={() => setShown(shown + 2 * PAGE)}>
          {t`Show more (${{ count: figure(lines.length - drawn.length) }} left)`}
        </button>
      )}
    </section>
  )
}

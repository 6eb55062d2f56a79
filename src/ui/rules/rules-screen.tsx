import { t } from '@lingui/core/macro'
import { useCallback, useDeferredValue, useMemo, useState, type ReactElement } from 'react'
import { useShallow } from 'zustand/react/shallow'
import type { NewRule } from '../../rules/rule'
import { editRuleHistory } from '../../rules/rule-history'
import { endedBefore, historyWith } from '../../ward/histories'
import { holdsIn } from '../../ward/on-date'
import type { Rule, Ward } from '../../ward/schema'
import { useDocument, useEditor } from '../editor-context'
import { figure } from '../figures'
import { ChangeDateBar } from '../forms/change-date-bar'
import { Checkbox } from '../forms/checkbox'
import { TextButton } from '../forms/text-button'
import { useChangeDate } from '../forms/use-change-date'
import { useRosterStatus } from '../roster/roster-status'
import { EndedList } from '../versions/ended-list'
import { VersionsDialog } from '../versions/versions-dialog'
import { firstDraft } from './draft'
import { KindChooser } from './kind-chooser'
import { filtered, linesOf, versionWords, violationsByRule, type Filter, type Line } from './listing'
import { RuleDialog } from './rule-dialog'
import { resumeRule } from './rule-edits'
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
  const [historyId, setHistoryId] = useState<string>()
  const { hasPast, shown } = useChangeDate()

  const lines = useMemo(() => linesOf(ward, shown), [ward, shown])
  const byRule = useMemo(() => violationsByRule(violations), [violations])
  const sought = useDeferredValue(filter)
  const matching = useMemo(() => filtered(ward, lines, sought), [ward, lines, sought])
  const found = onlyBroken ? matching.filter(({ rule }) => byRule.has(rule.id)) : matching
  const edit = useCallback((rule: Rule) => setTask({ rule, id: rule.id }), [])
  const copy = useCallback(
    (rule: Rule) => setTask({ rule: { ...rule, off: undefined, from: undefined, until: undefined } }),
    [],
  )
  const isDated = hasPast || ward.rules.some(({ from, until }) => from ?? until)
  const ended = useMemo(() => endedBefore(ward.rules, shown), [ward, shown])
  // The last version keeps its id, whichever is removed.
  const showHistory = useCallback(
    (id: string) => setHistoryId(historyWith(editor.document.ward.rules, id).at(-1)?.id),
    [editor],
  )
  const close = (): void => setTask(undefined)

  function showAll(): void {
    setFilter(NO_FILTER)
    setOnlyBroken(false)
  }

  /** A rule that was just added must not be hidden by a forgotten search. */
  function reveal(id: string): void {
    const saved = editor.document.state.ward
    const added = linesOf({ ...saved, rules: saved.rules.filter((rule) => rule.id === id) }, shown)
    const isNew = !ward.rules.some((rule) => rule.id === id)
    if (isNew && (onlyBroken || filtered(saved, added, filter).length === 0)) showAll()
    setSavedId(id)
  }

  const row = (line: Line): ReactElement => (
    <RuleRow
      key={line.key}
      line={line}
      violations={byRule.get(line.rule.id)}
      isJudged={isScored && !unsolved && holdsIn(line.rule, ward.period)}
      isJustSaved={line.rule.id === savedId}
      onEdit={edit}
      onCopy={copy}
      onHistory={isDated ? showHistory : undefined}
    />
  )
  return (
    <main className="screen" aria-label={t`Rules`}>
      <ChangeDateBar />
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
          {ended.length > 0
            ? t`No rule holds any longer.`
            : t`This ward has no rules yet. Most wards begin with the rest between shifts, the longest run of work and the hours.`}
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
      <EndedList
        title={t`Rules that have ended`}
        ended={ended}
        wordsOf={(rule) => [rule.label, versionWords(ward, rule)].filter(Boolean).join(' · ')}
        onHistory={showHistory}
        onResume={(id) => resumeRule(editor, id)}
      />
      {historyId && (
        <VersionsDialog
          title={t`History of the rule`}
          history={historyWith(ward.rules, historyId)}
          wordsOf={(rule) => versionWords(ward, rule)}
          editHistory={editRuleHistory}
          onClose={() => setHistoryId(undefined)}
        />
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

import { useMemo } from 'react'
import { hasHours, keepsBalances } from '../../../ward/hours-in-use'
import type { Ward } from '../../../ward/schema'
import { useEditor } from '../../editor-context'
import { usePeriodView } from '../period-view'
import { createAccountTotals, type Accounts } from './account-totals'
import type { AccountShown } from './figure-columns'

/** They are those of the ward as it was last scored, so that they never hold up an edit. */
export function useAccounts(scoredWard: Ward): { readonly shown: AccountShown; readonly accounts?: Accounts } {
  const editor = useEditor()
  const showHours = usePeriodView('showHours')
  return useMemo(() => {
    const isAsked = showHours && hasHours(scoredWard)
    if (!isAsked && !keepsBalances(scoredWard)) return { shown: 'none' }
    const { ward, revision } = editor.document.state
    const accounts = editor.extension(createAccountTotals)(scoredWard, ward === scoredWard ? revision : undefined)
    return { shown: isAsked ? 'all' : 'balance', accounts }
  }, [editor, scoredWard, showHours])
}

import { useStore } from 'zustand'
import { changeDate, type ChangeDateState } from '../../editor/change-date'
import { useEditor } from '../editor-context'

export function useChangeDate(): ChangeDateState {
  return useStore(useEditor().extension(changeDate))
}

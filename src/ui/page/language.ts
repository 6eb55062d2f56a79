import type { Messages } from '@lingui/core'
import { translator } from '../../messages/translator'

const CATALOGUES = import.meta.glob<Messages>('../../locales/pseudo.po', { import: 'messages' })

/** English needs no catalogue. `?lang=pseudo` accents every translated letter, which shows up any that is not. */
export async function loadLanguage(language: string | null): Promise<void> {
  const load = Object.entries(CATALOGUES).find(([path]) => path.endsWith(`/${language}.po`))?.[1]
  if (load) translator.useCatalogue(await load())
}

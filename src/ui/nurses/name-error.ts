import { t } from '@lingui/core/macro'
import { isSameName } from '../../ward/staff'

/** Why a nurse or a group cannot have this name. */
export function nameError(
  name: string,
  noun: 'nurse' | 'group',
  all: readonly { readonly id: string; readonly name: string }[],
  ownId?: string,
): string | undefined {
  if (name === '') return noun === 'nurse' ? t`A nurse needs a name.` : t`A group needs a name.`
  const twin = all.find((other) => other.id !== ownId && isSameName(other.name, name))?.name
  if (twin === undefined) return undefined
  return noun === 'nurse'
    ? t`There is already a nurse called ${twin}. Add something that tells them apart.`
    : t`There is already a group called ${twin}. Add something that tells them apart.`
}

import { isSameName } from '../../ward/staff'

/** Why a nurse or a group cannot have this name. */
export function nameFault(
  name: string,
  noun: 'nurse' | 'group',
  all: readonly { readonly id: string; readonly name: string }[],
  ownId?: string,
): string | undefined {
  if (name === '') return `A ${noun} needs a name.`
  const twin = all.find((other) => other.id !== ownId && isSameName(other.name, name))
  return twin && `There is already a ${noun} called ${twin.name}. Add something that tells them apart.`
}

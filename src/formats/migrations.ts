// Brings a ward of an earlier version up to this one, a version at a time.
import { msg } from '@lingui/core/macro'
import { FileError, NewerVersionError } from './file-error'

type Data = Readonly<Record<string, unknown>>

export interface Migration {
  /** The version that it makes, from the one before. */
  readonly to: number
  /** Returns a new value, and leaves `version` to `migrated`. What it is given is unchecked, and may be damaged. */
  step(ward: Data): Data
}

/** One for each version after the first, in order. A step that has been released never changes. */
export const MIGRATIONS: readonly Migration[] = [
  // Version 2 only adds optional keys.
  { to: 2, step: (ward) => ward },
]

export function migrated(ward: Data, migrations: readonly Migration[]): Data {
  const { version } = ward
  const latest = migrations.at(-1)?.to ?? 1
  if (typeof version !== 'number' || !Number.isInteger(version) || version < 1) {
    throw new FileError(
      version === undefined
        ? msg`The ward: “version” is missing.`
        : msg`The ward: “version” should be a whole number from 1.`,
    )
  }
  if (version > latest) {
    throw new NewerVersionError(
      msg`This ward was saved by a newer Wardroster (file version ${version}; this one reads up to ${latest}). Update Wardroster to open it.`,
    )
  }
  return migrations.filter(({ to }) => to > version).reduce(stepped, ward)
}

function stepped(ward: Data, migration: Migration): Data {
  const [from, to] = [migration.to - 1, migration.to]
  try {
    return { ...migration.step(ward), version: to }
  } catch (cause) {
    throw new FileError(msg`The ward is damaged: it could not be brought from file version ${from} to ${to}.`, {
      cause,
    })
  }
}

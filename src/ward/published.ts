// What the nurses have been told. Versions hold dates, so they outlast a period that is cut differently later.
import { datesOf, daysBetween, isWithin, type IsoDate } from './calendar'
import { cellAt, type CellRef } from './cells'
import { DAY_OFF } from './days'
import type { PublishedCode, Version, Ward } from './schema'

type Publishing = Pick<Ward, 'period' | 'published'>

/** The open period as it was published. */
export interface Published {
  /** The latest of the versions that it is read from. */
  readonly version: Version
  /** Undefined on a day that was not published. A nurse who was added since had days off. */
  readonly codeAt: (nurse: string, date: IsoDate) => PublishedCode | undefined
}

export interface ChangeSincePublished extends CellRef {
  readonly was: PublishedCode
  readonly now: string
}

/** Those that hold any day of the open period, oldest first. */
export function versionsOf({ period, published = [] }: Publishing): Version[] {
  return published.filter(({ period: { start, end } }) => start <= period.end && end >= period.start)
}

/** From 1, among the versions of the very same dates. */
export function numberOf({ published = [] }: Publishing, version: Version): number {
  const { start, end } = version.period
  return published.filter(({ period }) => period.start === start && period.end === end).indexOf(version) + 1
}

/** Each day is read from the latest version that holds it, up to `until` if that is given. */
export function publishedOf(ward: Publishing, until?: Version): Published | undefined {
  const all = versionsOf(ward)
  const versions = until && all.includes(until) ? all.slice(0, all.indexOf(until) + 1) : all
  const version = versions.at(-1)
  if (!version) return undefined
  const sources = new Map(
    datesOf(ward.period).map((date) => {
      const from = versions.findLast(({ period }) => isWithin(period, date))
      return [date, from && { from, day: daysBetween(from.period.start, date) }]
    }),
  )
  const codeAt = (nurse: string, date: IsoDate): PublishedCode | undefined => {
    const source = sources.get(date)
    if (!source) return undefined
    const place = source.from.rows[nurse]?.[source.day] ?? 0
    return place === 0 ? DAY_OFF : source.from.codes[place - 1]
  }
  return { version, codeAt }
}

export function changeAt(
  ward: Ward,
  published: Published,
  nurse: string,
  date: IsoDate,
): ChangeSincePublished | undefined {
  const was = published.codeAt(nurse, date)
  const now = cellAt(ward, nurse, date).code ?? DAY_OFF
  return was === undefined || was === now ? undefined : { nurse, date, was, now }
}

/** Nurse by nurse, in date order. */
export function changesFrom(ward: Ward, published: Published): ChangeSincePublished[] {
  const dates = datesOf(ward.period)
  return ward.nurses.flatMap(({ id }) => dates.flatMap((date) => changeAt(ward, published, id, date) ?? []))
}

export function unpublishedDates(ward: Publishing): IsoDate[] {
  const versions = versionsOf(ward)
  return datesOf(ward.period).filter((date) => !versions.some(({ period }) => isWithin(period, date)))
}

/** How a solve treats a published period. */
export interface PublishedPolicy {
  /** It changes as few cells and nurses as it can. */
  readonly isClose: boolean
  /** Today, if days of the period lie before it. They are left alone. */
  readonly from?: IsoDate
}

/** Undefined for a solve like any other. */
export function publishedPolicyOf(
  ward: Publishing,
  { today, freely }: { readonly today?: IsoDate; readonly freely?: boolean },
): PublishedPolicy | undefined {
  const from = today !== undefined && today > ward.period.start ? today : undefined
  return versionsOf(ward).length === 0 || (freely && !from) ? undefined : { isClose: !freely, from }
}

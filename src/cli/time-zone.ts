import { existsSync, realpathSync } from 'node:fs'
import { isTimeZone } from '../ward/clock'
import { systemTimeZone } from '../ward/system-zone'

/** `TZ` may be a path such as `:/etc/localtime`, which Node does not follow to the name of its zone. */
export function localTimeZone(): string {
  const path = process.env.TZ?.replace(/^:/, '') ?? ''
  const linked =
    path.startsWith('/') && existsSync(path) ? /\/zoneinfo[^/]*\/(.+)/.exec(realpathSync(path))?.[1] : undefined
  return linked && isTimeZone(linked) ? linked : systemTimeZone()
}

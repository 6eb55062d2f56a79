// What a first visit opens: the Dutch ward with last month's end, leave, requests, and one more full-timer.
import { daysFrom } from '../ward/calendar'
import { REQUEST_WEIGHTS } from '../ward/cells'
import { FREE } from '../ward/days'
import type { Cell, Request, Ward } from '../ward/schema'
import { dutchIcu, dutchNurse } from './dutch-icu'
import { setDays, setLastDays } from './shorthand'

/** The last week of January, from Monday. */
const LAST_WEEK = {
  anouk: '---EEDD',
  bram: '--DDDEE',
  carla: 'NN-----',
  daan: 'EEEDD--',
  eva: '---LLLL',
  farah: 'DDLLL--',
  gijs: 'LLL--DD',
  hana: '--EEE--',
  ines: 'LL-----',
  joris: '--DDLLL',
  kemi: 'DDNN---',
  lotte: 'EELL---',
  mehmet: '---EEEE',
  noor: 'EEE----',
  olga: 'L------',
  pim: '---DNNN',
  quinn: 'DDD-D--',
}

export function demo(): Ward {
  const ward: Ward = { ...dutchIcu(), name: 'Intensive care', monthly: true }
  ward.nurses.push(dutchNurse('Quinn Bakker', 36))
  const set = (nurse: string, from: number, to: number, cell: Cell): void => {
    setDays(ward, nurse, daysFrom(from, to), cell)
  }
  const ask = (nurse: string, from: number, to: number, request: Request): void => {
    set(nurse, from, to, { requests: [request] })
  }

  for (const [nurse, week] of Object.entries(LAST_WEEK)) setLastDays(ward, nurse, week)
  set('hana', 8, 10, { code: 'AL', locked: true })
  set('carla', 24, 26, { code: 'AL', locked: true })
  set('lotte', 15, 18, { code: 'AL', locked: true })
  const { wish, strong, promise } = REQUEST_WEIGHTS
  ask('daan', 6, 7, { wants: 'this', days: ['L'], weight: wish })
  ask('gijs', 10, 10, { wants: 'this', days: [FREE], weight: promise })
  ask('joris', 20, 21, { wants: 'this', days: [FREE], weight: strong })
  ask('mehmet', 18, 18, { wants: 'this', days: [FREE], weight: wish })
  ask('noor', 13, 13, { wants: 'this', days: ['E'], weight: wish })
  ask('olga', 25, 25, { wants: 'not', days: ['N'], weight: strong })
  return ward
}

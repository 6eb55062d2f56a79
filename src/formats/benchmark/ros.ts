// A .ros file: the XML of schedulingbenchmarks.org, in format 3.0.
import { msg } from '@lingui/core/macro'
import { numbered } from '../../rules/rule'
import { periodFault } from '../../validation/ward-fault'
import { DAY_OFF, FREE, WORK } from '../../ward/days'
import { emptyWard } from '../../ward/empty-ward'
import type { Days, Request, Ward } from '../../ward/schema'
import { addRequest, lockCell } from './cells'
import type { FileEntry } from './file-entry'
import { readCover } from './ros-cover'
import { RosShifts } from './ros-shifts'
import { RosStaff } from './ros-staff'
import type { XmlElement } from './xml'

/** Rules that only format 2.4 and its forerunners name. */
const OLDER_RULES = [
  'MaxNumAssignments',
  'MinNumAssignments',
  'MaxConsecutiveWorkingDays',
  'MinConsecutiveWorkingDays',
  'MaxConsecutiveFreeDays',
  'MinConsecutiveFreeDays',
  'MaxShiftsPerDay',
  'MaxShiftTypes',
  'MaxHoursWorked',
  'CompleteWeekends',
]

export function readRos(title: string, root: XmlElement): Ward {
  refuseOlderFormat(root)
  const end = root.one('EndDate')
  const period = { start: root.one('StartDate').entry.date(), end: end.entry.date() }
  const fault = periodFault(period)
  if (fault) throw end.error(fault)

  const ward = emptyWard(root.attribute('ID')?.text || title, period)
  ward.benchmark = true
  const shifts = new RosShifts(root)
  const staff = new RosStaff(root, shifts, period)
  const cover = readCover(root, shifts, staff, period)
  readFixed(root, ward, shifts, staff)
  readRequests(root, ward, shifts, staff)

  root.skip('OrganisationID', 'schemaLocation', 'noNamespaceSchemaLocation', 'MetaInformation')
  // These are understood only when empty.
  root.all('Rules', 'EmployeePairings', 'ShiftBlocks', 'DayIntervals')
  root.refuseUnread()
  const nurses = [...staff.nurses.values()]
  return { ...ward, shifts: shifts.shifts, groups: staff.groups, nurses, cover, rules: numbered(staff.rules) }
}

function refuseOlderFormat(root: XmlElement): void {
  const contracts = root.list('Contracts', 'Contract')
  const [older] = [...contracts.flatMap((contract) => contract.all(...OLDER_RULES)), ...root.all('MasterWeights')]
  if (older) throw older.error(msg`<${{ name: older.name }}> belongs to format 2.4. Wardroster reads only format 3.0.`)
}

function dayIn(element: XmlElement): FileEntry {
  return element.one('Date', 'Day', 'Cell').entry
}

function readFixed(root: XmlElement, ward: Ward, { shifts }: RosShifts, { nurses }: RosStaff): void {
  const codes = new Map([['-', DAY_OFF], ['', DAY_OFF], ...shifts.map(({ code }) => [code, code] as const)])
  for (const employee of root.list('FixedAssignments', 'Employee')) {
    const nurse = employee.one('EmployeeID').entry.among(nurses, 'nurse')
    for (const assign of employee.all('Assign')) {
      lockCell(ward, nurse, dayIn(assign), assign.one('Shift').entry.among(codes, 'shift'))
    }
  }
}

function readRequests(root: XmlElement, ward: Ward, shifts: RosShifts, { nurses }: RosStaff): void {
  const read = (name: string, wants: Request['wants'], fixed?: Days): void => {
    for (const element of root.list(`${name}Requests`, name)) {
      const nurse = element.one('EmployeeID').entry.among(nurses, 'nurse')
      const days = fixed ?? shifts.namedBy(element.one('Shift', 'ShiftTypeID', 'ShiftGroup', 'ShiftGroupID'))
      addRequest(ward, nurse, dayIn(element), { wants, days, weight: element.required('weight').weight() })
    }
  }
  read('DayOff', 'this', [FREE])
  read('DayOn', 'this', [WORK])
  read('ShiftOff', 'not')
  read('ShiftOn', 'this')
}

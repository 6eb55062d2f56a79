// The nurses of a .ros file. Contracts, skills and groups of skills all become groups.
import { msg } from '@lingui/core/macro'
import type { NewRule } from '../../rules/rule'
import type { Period } from '../../ward/calendar'
import type { Nurse, Ward } from '../../ward/schema'
import type { FileEntry } from './file-entry'
import { readContract, type Contract } from './ros-contracts'
import type { RosShifts } from './ros-shifts'
import type { XmlElement } from './xml'

type Group = Ward['groups'][number]

export class RosStaff {
  readonly nurses = new Map<string, Nurse>()
  readonly groups: Group[] = []
  readonly rules: NewRule[] = []
  private readonly skills = new Map<string, Group>()
  private readonly skillGroups = new Map<string, Group & { skills: Group[] }>()
  /** The format calls the list obsolete. Without it, a skill exists by being named. */
  private readonly listsSkills: boolean

  constructor(root: XmlElement, shifts: RosShifts, period: Period) {
    this.listsSkills = root.list('Skills', 'Skill').length > 0
    this.readSkills(root)
    const contracts = new Map<string, Contract & { holders: Set<Nurse> }>()
    for (const element of root.list('Contracts', 'Contract')) {
      const id = element.required('ID').newIn(contracts, 'contract')
      contracts.set(id, { ...readContract(element, shifts, period), holders: new Set() })
    }
    for (const element of root.list('Employees', 'Employee')) {
      const nurse = this.readNurse(element)
      for (const id of element.all('ContractID')) id.entry.among(contracts, 'contract').holders.add(nurse)
    }
    for (const [id, contract] of contracts) this.apply(`contract-${id}`, contract, [...contract.holders])
  }

  /** The id of the group that a `Skill` or a `SkillGroup` names. */
  groupNamedBy({ name, entry }: XmlElement): string {
    return (name === 'Skill' ? this.skill(entry) : entry.among(this.skillGroups, 'group of skills')).id
  }

  private readSkills(root: XmlElement): void {
    for (const element of root.list('Skills', 'Skill')) {
      const id = element.required('ID').newIn(this.skills, 'skill')
      this.addSkill(id, element.optional('Label')?.entry.text || id)
    }
    for (const element of root.list('SkillGroups', 'SkillGroup')) {
      const id = element.required('ID').newIn(this.skillGroups, 'group of skills')
      const skills = element.all('Skill').map(({ entry }) => this.skill(entry))
      this.skillGroups.set(id, { id: `skills-${id}`, name: id, skills })
    }
    for (const { id, name } of this.skillGroups.values()) this.groups.push({ id, name })
  }

  private skill(entry: FileEntry): Group {
    if (!this.listsSkills && !this.skills.has(entry.text)) this.addSkill(entry.id(), entry.text)
    return entry.among(this.skills, 'skill')
  }

  private addSkill(id: string, name: string): void {
    const group = { id: `skill-${id}`, name: /^\d+$/.test(name) ? `Skill ${name}` : name }
    this.skills.set(id, group)
    this.groups.push(group)
  }

  private readNurse(element: XmlElement): Nurse {
    const id = element.required('ID').newIn(this.nurses, 'nurse')
    const inRoster = element.optional('InRoster')
    if (inRoster?.entry.boolean() === false) {
      throw inRoster.error(msg`Nurse “${id}” has <InRoster> false, which Wardroster cannot read.`)
    }
    const skills = new Set(element.list('Skills', 'Skill').map(({ entry }) => this.skill(entry)))
    const wider = [...this.skillGroups.values()].filter((group) => group.skills.some((skill) => skills.has(skill)))
    const name = element.optional('Name')?.entry.text || id
    const nurse = { id, name, groups: [...skills, ...wider].map((group) => group.id) }
    this.nurses.set(id, nurse)
    return nurse
  }

  private apply(group: string, { name, rules, cannotWork }: Contract, holders: readonly Nurse[]): void {
    for (const nurse of cannotWork.length > 0 ? holders : []) {
      nurse.cannotWork = [...new Set([...(nurse.cannotWork ?? []), ...cannotWork])]
    }
    if (holders.length === this.nurses.size) this.rules.push(...rules)
    else if (holders.length === 1) this.rules.push(...rules.map((rule) => ({ ...rule, who: { nurse: holders[0].id } })))
    else {
      this.groups.push({ id: group, name })
      for (const nurse of holders) nurse.groups.push(group)
      this.rules.push(...rules.map((rule) => ({ ...rule, who: { group } })))
    }
  }
}

// Having Solve work the balances toward zero, which is a setting of the rules on contract hours.
import { msg } from '@lingui/core/macro'
import type { Text } from '../messages/message'
import { contract } from '../rules/kinds/contract-hours'
import { hourCount } from '../rules/phrases'
import { isInForce, newRule } from '../rules/rule'
import { addRuleFrom, changeRuleFrom } from '../rules/rule-history'
import { plainOf } from '../ward/all-cells'
import { largest } from '../ward/arithmetic'
import { rulesIn } from '../ward/on-date'
import { usualChangeDate } from '../ward/past'
import { LIMITS, type Rule, type Ward } from '../ward/schema'

export interface EveningOut {
  /** The most hours that one period makes up; all of them when absent. */
  readonly step?: number
}

/** Two shifts. */
const USUAL_STEP = 16
const ADDED = { margin: 4, weight: 10 }

/** Undefined where no rule of the open period evens balances out. */
export function eveningOutOf(ward: Ward): EveningOut | undefined {
  const steps = carrying(ward).map(({ fields: { step } }) => (typeof step === 'number' ? step : Infinity))
  if (steps.length === 0) return undefined
  return steps.includes(Infinity) ? {} : { step: largest(steps) }
}

/** What the rules let pass, so that a balance or a step within it changes nothing. */
export function marginOf(ward: Ward): number {
  return Math.min(...carrying(ward).map(({ fields }) => Number(fields.margin)))
}

/** Well beyond what the preferences let pass. */
export function usualStep(ward: Ward): number {
  const margins = contractRules(ward).map(({ weight, fields }) => (weight === 'must' ? 0 : Number(fields.margin)))
  return Math.min(LIMITS.hours, Math.max(USUAL_STEP, 2 * largest([0, ...margins])))
}

/** Why a step would be of no use. */
export function stepFault(ward: Ward, step?: number): Text | undefined {
  const margin = marginOf(ward)
  if (step === undefined || step > margin) return undefined
  return msg`The rule on contract hours lets ${{ margin: hourCount(margin) }} pass, so the step must be more than that.`
}

/**
 * From the open period on. Only preferences take it up, since a must that carried a balance could make a period
 * impossible. Where none holds the hours from both sides, one named `label` is added, and the result is true.
 */
export function setEveningOut(ward: Ward, wanted: EveningOut | undefined, label: string): boolean {
  const plain = plainOf(ward)
  const from = usualChangeDate(plain)
  const preferences = contractRules(plain).filter(({ weight }) => weight !== 'must')
  const isStarting = wanted !== undefined && carrying(plain).length === 0
  const setting = { carry: wanted && true, step: wanted?.step }
  for (const rule of isStarting ? preferences : carrying(plain))
    changeRuleFrom(ward, rule.id, { ...rule, fields: { ...rule.fields, ...setting } }, from)
  if (!isStarting || preferences.some(({ fields }) => fields.side === 'either')) return false
  const fields = { margin: ADDED.margin, side: 'either', charge: 'each', ...setting } as const
  addRuleFrom(ward, newRule(contract, fields, ADDED.weight, { label }), from)
  return true
}

function contractRules(ward: Ward): Rule[] {
  return rulesIn(ward).filter((rule) => rule.kind === contract.kind && isInForce(rule))
}

function carrying(ward: Ward): Rule[] {
  return contractRules(ward).filter(({ fields }) => fields.carry)
}

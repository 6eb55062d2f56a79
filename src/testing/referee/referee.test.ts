import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { describe, expect, it } from 'vitest'
import { RULE_KINDS } from '../../rules/catalogue'
import { wardFault } from '../../validation/ward-fault'
import { accountDisagreements, shrunkAccountCase } from '../account-disagreements'
import { disagreements, shrunkCase } from '../disagreements'
import { runs } from '../series'
import { randomDatedWard } from './random/dated'
import { Dice } from './random/dice'
import { randomWard } from './random/ward'
import { JUDGES, referee } from './referee'
import { dayOf } from './time'

const FIRST_SEED = Number(process.env.REFEREE_FROM ?? 1)
const WARDS = Number(process.env.REFEREE_WARDS ?? runs(50))

describe('the referee', () => {
  it('judges every kind of rule', () => {
    expect(Object.keys(JUDGES).sort()).toEqual(RULE_KINDS.map(({ kind }) => kind).sort())
  })

  it('takes nothing from the product but the types of the ward', () => {
    const folder = import.meta.dirname
    const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((file) =>
      /(?<!\.test)\.ts$/.test(file),
    )
    const fromOutside = files.flatMap((file) =>
      [
        ...readFileSync(join(folder, file), 'utf8').matchAll(
          /(?:\b(?:import|export)( type)? [^'=]*from |\bimport[ (])'(.+?)'/g,
        ),
      ]
        .filter(([, , path]) => !path.startsWith('.') || !resolve(folder, dirname(file), path).startsWith(folder))
        .map(([, type = '', path]) => path.replaceAll('../', '') + type),
    )
    expect(new Set(fromOutside)).toEqual(new Set(['node:crypto', 'temporal-polyfill', 'ward/schema type']))
  })

  it('agrees with the scorer on random wards, which often break and often keep every kind of rule', () => {
    const timesBroken = new Map(
      [...Object.keys(JUDGES), '@cover c0', '@requests', '@cannot-work'].map((rule) => [rule, 0]),
    )
    for (let seed = FIRST_SEED; seed < FIRST_SEED + WARDS; seed++) {
      const ward = seed % 2 === 0 ? randomDatedWard(seed) : randomWard(seed)
      expect(wardFault(ward), ward.name).toBeUndefined()
      const verdicts = referee(ward)
      const [first] = disagreements(ward, verdicts, seed % 8 < 2)
      if (first) expect.fail(shrunkCase(ward, first.rule))
      for (const [rule, times] of timesBroken) {
        if (verdicts.all.some((verdict) => verdict.rule === rule)) timesBroken.set(rule, times + 1)
      }
    }
    // A few seeds, run to see one case again, need not show both.
    if (WARDS < 50) return
    expect([...timesBroken].filter(([, times]) => times < 0.08 * WARDS || times > 0.92 * WARDS)).toEqual([])
  })

  it('agrees with the hours account and the leave year, over any dates', () => {
    for (let seed = FIRST_SEED; seed < FIRST_SEED + WARDS; seed++) {
      const [ward, dice] = [randomDatedWard(seed), new Dice(seed)]
      const first = dice.int(dayOf(ward.period.start) - 30, dayOf(ward.period.end) + 2)
      const last = first + dice.int(0, 45)
      if (accountDisagreements(ward, first, last).length > 0) expect.fail(shrunkAccountCase(ward, first, last))
    }
  })
})

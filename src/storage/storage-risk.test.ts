import { expect, test } from 'vitest'
import { storageRiskIn } from './storage-risk'

const SAFARI = 'Mozilla/5.0 (Macintosh) AppleWebKit/605.1.15 (KHTML, like Gecko) Version/18.0 Safari/605.1.15'
const IPAD_CHROME = 'Mozilla/5.0 (iPad) AppleWebKit/605.1.15 (KHTML, like Gecko) CriOS/130.0 Mobile/15E148 Safari/604.1'
const EDGE = 'Mozilla/5.0 (Windows NT 10.0) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/130.0 Safari/537.36 Edg/130.0'
const FIREFOX = 'Mozilla/5.0 (Windows NT 10.0; rv:130.0) Gecko/20100101 Firefox/130.0'

test.each([
  ['Safari', 'weekly', { userAgent: SAFARI }],
  ['Chrome on an iPad', 'weekly', { userAgent: IPAD_CHROME }],
  ['Safari, installed', 'when full', { userAgent: SAFARI, isInstalled: true }],
  ['Safari, persistent', 'none', { userAgent: SAFARI, isPersistent: true }],
  ['Edge', 'when full', { userAgent: EDGE }],
  ['Firefox', 'when full', { userAgent: FIREFOX }],
])('in %s the risk is "%s"', (_, risk, browser) => {
  expect(storageRiskIn({ isPersistent: false, isInstalled: false, ...browser })).toBe(risk)
})

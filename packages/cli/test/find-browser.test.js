import { expect, test } from 'vitest'
import { findBrowser } from '../src/browser/find.ts'

const finding = (installed) => (name) => (name === installed ? `found ${name}` : undefined)

test.each([
  ['linux', {}, 'google-chrome'],
  ['linux', { CHROME_PATH: '/c/brave' }, '/c/brave'],
  ['darwin', { HOME: '/Users/a' }, '/Users/a/Applications/Chromium.app/Contents/MacOS/Chromium'],
  ['win32', {}, 'chromium.exe'],
  ['win32', { 'PROGRAMFILES(X86)': 'C:\\P' }, 'C:\\P\\Microsoft\\Edge\\Application\\msedge.exe'],
])('on %s with %j', (platform, env, installed) => {
  expect(findBrowser(undefined, { platform, env }, finding(installed))).toBe(`found ${installed}`)
})

test('without one, it says where it looked and what to install', () => {
  expect(() => findBrowser(undefined, { platform: 'linux', env: {} }, finding())).toThrow(
    /PATH for chromium.*\/opt\/google.*apt install chromium/,
  )
})

test('a named one that is missing is not replaced by another', () => {
  expect(() => findBrowser('/no', { platform: 'linux', env: {} }, finding('chromium'))).toThrow('--browser names /no')
})

import { expect, test } from 'vitest'
import { findBrowser } from '../src/browser/find.ts'

test.each([
  ['linux', { PATH: '/a:/b' }, '/b/google-chrome'],
  ['linux', { PATH: '/a', CHROME_PATH: '/c/brave' }, '/c/brave'],
  ['darwin', { HOME: '/Users/a' }, '/Users/a/Applications/Chromium.app/Contents/MacOS/Chromium'],
  ['win32', { 'PROGRAMFILES(X86)': 'C:\\P' }, 'C:\\P\\Microsoft\\Edge\\Application\\msedge.exe'],
])('on %s with %j', (platform, env, installed) => {
  expect(findBrowser(undefined, { platform, env }, (file) => file === installed)).toBe(installed)
})

test('without one, it says where it looked and what to install', () => {
  expect(() => findBrowser(undefined, { platform: 'linux', env: {} }, () => false)).toThrow(
    /PATH for chromium.*\/opt\/google.*apt install chromium/,
  )
})

test('a named one that is missing is not replaced by another', () => {
  expect(() =>
    findBrowser('/no', { platform: 'linux', env: { PATH: '/a' } }, (file) => file === '/a/chromium'),
  ).toThrow('--browser names /no')
})

// All tests, and the conformance suite also in Firefox and WebKit.
import { defineConfig } from 'vitest/config'
import usual, { BROWSER_SETUP } from './vitest.config.mjs'

const inOtherBrowsers = ['firefox', 'webkit'].map((name) => ({
  extends: true,
  test: { name, include: ['test/conformance.test.js'], setupFiles: BROWSER_SETUP, env: { OTHER_BROWSER: name } },
}))

export default defineConfig({ test: { ...usual.test, projects: [...usual.test.projects, ...inOtherBrowsers] } })

import { describeRoles } from '@crossdeck/ir'
import { expect, test } from 'vitest'
import { lowered } from './lowering.js'

const OPTIONS = {
  files: { 'docinfo-footer.html': '<style>.card { color: red }</style>' },
  settingPrefixes: ['pptx', 'revealjs'],
}
const warningsOf = async (source, options) => (await lowered(source, { ...OPTIONS, ...options })).warnings

test.each([
  ['== A\n\n[.proces]\n* B', 4, 'proces', 'process'],
  ['[.card]\n== A\n\nB', 2, 'card', 'cards'],
  [':pptx-template: a.potx\n\n== A\n\n[role=timelien]\nB:: C', 6, 'timelien', 'timeline'],
  ['[.Columns]\n== A\n\nB', 2, 'Columns', 'columns'],
  ['[.columns]\n== A\n\n[.column.is-two-third]\nB', 5, 'is-two-third', 'is-two-thirds'],
])('%j gets a suggestion', async (source, line, role, meant) => {
  expect(await warningsOf(source)).toEqual([
    `talk.adoc:${line} near-miss ".${role}" has no meaning here; did you mean ".${meant}"?`,
  ])
})

test('a role that means something, or is further from a layout, gets none', async () => {
  const roles = [...Object.keys(describeRoles()), 'progress', 'headline', 'mine']
  const warnings = await warningsOf(roles.map((role) => `== A\n\n[.${role}]\n* B`).join('\n\n'))
  expect(warnings.filter((warning) => warning.includes('did you mean'))).toEqual([])
})

test.each([
  ['a stylesheet', ':customcss: a.css', ''],
  ['a stylesheet that is named further down', '', ':customcss: a.css\n\n== C'],
  ['a script', ':customjs: a.js', ''],
  ['docinfo', ':docinfo: shared', ''],
  ["a framework's theme", ':revealjs_customtheme: a.css', ''],
  ['styles in raw HTML', '', '++++\n<style>.card { color: red }</style>\n++++'],
  ['a background', ':card-background-color: teal', ''],
  ['a plug-in', '', '', { hasPlugins: true }],
  ['an extension', '', '', { extensions: [{ register() {} }] }],
])('a role that %s may use gets none', async (_what, header, end, options) => {
  expect(await warningsOf(`= T\n${header}\n\n[.card]\n== A\n\nB\n\n${end}`, options)).toEqual([])
})

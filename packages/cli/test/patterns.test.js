import { symlinkSync } from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { folderWith } from '../../../test/support/files.js'
import { expandPattern } from '../src/patterns.ts'

const FILES = ['b.adoc', 'a.adoc', 'a.txt', '.hidden.adoc', 'one/a.adoc', 'two/a.adoc', '[old] (1)/{x}!.adoc']

test.each([
  ['*.adoc', ['a.adoc', 'b.adoc']],
  ['?.txt', ['a.txt']],
  ['.*.adoc', ['.hidden.adoc']],
  ['*/a.adoc', ['linked/a.adoc', 'one/a.adoc', 'two/a.adoc']],
  ['[old] (1)/*.adoc', ['[old] (1)/{x}!.adoc']],
  ['[old] (*)/{x}!.adoc', ['[old] (1)/{x}!.adoc']],
  ['[ab]*.adoc', ['[ab]*.adoc']],
  ['*.none', ['*.none']],
  ['none/*.adoc', ['none/*.adoc']],
  ['missing.adoc', ['missing.adoc']],
])('%s stands for %j', async (pattern, files) => {
  const folder = folderWith(Object.fromEntries(FILES.map((name) => [name, ''])))
  symlinkSync(folderWith({ 'a.adoc': '' }), path.join(folder, 'linked'))
  for (const from of [folder, path.relative('.', folder)])
    expect(await expandPattern(path.join(from, pattern))).toEqual(files.map((file) => path.join(from, file)))
})

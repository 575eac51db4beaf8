import { win32 } from 'node:path'
import { expect, test } from 'vitest'
import { toSourcePath } from '../../asciidoc/src/source-path.ts'
import { pathToUrl } from '../../html/src/assets/assets.ts'
import { expandPattern } from '../src/patterns.ts'

const FOLDERS = {
  'C:\\': ['Talks'],
  'C:\\Talks': ['b.adoc', 'A.ADOC', 'c.txt'],
  '\\\\nas\\share\\': ['d.adoc'],
  '.': ['e.adoc'],
}

test.each([
  ['C:\\talks\\*.adoc', ['C:\\Talks\\A.ADOC', 'C:\\Talks\\b.adoc']],
  ['\\\\nas\\share\\?.adoc', ['\\\\nas\\share\\d.adoc']],
  ['*.adoc', ['e.adoc']],
  ['*.none', ['*.none']],
])('%s is expanded', (pattern, files) => {
  expect(expandPattern(pattern, win32, (folder) => FOLDERS[folder] ?? [])).toEqual(files)
})

test.each([
  ['C:\\Talks\\img\\a b.png', undefined, 'img/a b.png', 'img/a%20b.png'],
  ['a.png', 'D:\\Photos', 'D:/Photos/a.png', 'file:///D:/Photos/a.png'],
  ['a.png', '\\\\nas\\share', '\\\\nas\\share\\a.png', 'file://nas/share/a.png'],
])('%s in %s keeps its drive or share', (target, folder, source, url) => {
  expect([toSourcePath(target, folder, 'C:\\Talks', win32), pathToUrl(source)]).toEqual([source, url])
})

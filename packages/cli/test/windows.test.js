import { win32 } from 'node:path'
import { expect, test } from 'vitest'
import { toSourcePath } from '../../asciidoc/src/source-path.ts'
import { pathToUrl } from '../../html/src/assets/assets.ts'

test.each([
  ['C:\\Talks\\img\\a b.png', undefined, 'img/a b.png', 'img/a%20b.png'],
  ['a.png', 'D:\\Photos', 'D:/Photos/a.png', 'file:///D:/Photos/a.png'],
  ['a.png', '\\\\nas\\share', '\\\\nas\\share\\a.png', 'file://nas/share/a.png'],
])('%s in %s keeps its drive or share', (target, folder, source, url) => {
  expect([toSourcePath(target, folder, 'C:\\Talks', win32), pathToUrl(source)]).toEqual([source, url])
})

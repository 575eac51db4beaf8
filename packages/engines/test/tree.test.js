import { expect, test } from 'vitest'
import { parseXml, serializeXml, writeXml } from '../src/svg/tree.ts'

const element = (name, attributes = {}, ...children) => ({ name, attributes, children })

test('an empty element is one tag in XML, and beside HTML only where HTML has it so', () => {
  const root = parseXml('<svg><g/><br/></svg>', 'svg')
  expect(writeXml(root)).toBe('<svg><g/><br/></svg>')
  expect(serializeXml(root)).toBe('<svg><g></g><br/></svg>')
})

test.each([writeXml, serializeXml])('text stays text, without what XML cannot hold', (write) => {
  const root = element('a', { b: '"<\0', 'no name>': 'c' }, '</a>&\b\ud800\uffff\t🌊', element('no name>', {}, 'd'))
  expect(write(root)).toBe('<a b="&quot;&lt;">&lt;/a&gt;&amp;\t🌊d</a>')
})

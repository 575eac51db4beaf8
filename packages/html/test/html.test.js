import { describe, expect, test } from 'vitest'
import { flattenCss } from '../src/assets/css.ts'
import parse from '../src/assets/css-parser.lazy.ts'
import { h, html, script, style, trusted } from '../src/html.ts'

describe('markup', () => {
  test('text and attribute values are escaped, and trusted markup is not', () => {
    expect(
      h('p', { title: '"><', class: ['a', false, 'b'], hidden: true, id: undefined }, '<&', trusted('<br>'), [0, null])
        .markup,
    ).toBe('<p title="&quot;&gt;&lt;" class="a b" hidden>&lt;&amp;<br>0</p>')
  })

  test('an object that only looks like markup is refused', () => {
    expect(() => html({ markup: '<b>' })).toThrow(TypeError)
    expect(() => h('p', { 'a b': 1 })).toThrow(TypeError)
  })

  test('nothing ends a script or style early', () => {
    for (const { markup } of [
      script('"</ScRipt><!--"'),
      script({ a: '</script><!--' }),
      style('a{content:"</style>"}'),
    ]) {
      expect(markup.match(/<\/|<!--/g)).toEqual(['</'])
    }
  })
})

describe('stylesheets', () => {
  const files = { 'css/a.css': '@import "../main.css"; a{b:url(../i.png)}', 'css/b.css': 'b{}' }
  const flatten = (css) =>
    flattenCss(
      css,
      'main.css',
      undefined,
      { read: (name) => files[name], url: (name, at) => `${name}@${at.line}` },
      parse,
    )

  test.each([
    ['a{b:url( "x y.png" )}\nc{d:URL(e.png)}', 'a{b:url("x y.png@1")}\nc{d:url("e.png@2")}'],
    [
      'a{b:url(data:a/b;c);c:url(#d);content:"url(e)"}/* url(f) @import "g"; */',
      'a{b:url(data:a/b;c);c:url(#d);content:"url(e)"}/* url(f) @import "g"; */',
    ],
    ['<!-- @charset "utf-8";@IMPORT"css/b.css"; -->', '<!-- b{} -->'],
    ['@import "css/b.css"', 'b{}'],
    ['@import url(css/a.css);', 'a{b:url("i.png@1")}'],
    ['@import "css/b.css" layer(x) print;', '@media print{@layer x{b{}\n}\n}'],
    ['@import "css/b.css";\n\nc{d:url(e.png)}', 'b{}\n\nc{d:url("e.png@3")}'],
  ])('%j', (css, expected) => expect(flatten(css).css.trim()).toBe(expected))

  test.each([
    'a{color:red\n background:blue}',
    'a{b:c}}\nd{e:f}',
    "a{b c;--x:{y:z}} // it's\nd{content:\"@import 'css/b.css';\"",
    '@import "css/b.css"\na{b:c}',
    '/*# sourceMappingURL=data:application/json;x,y */',
  ])('a mistake stays as it is, for the browser to judge: %j', (css) => expect(flatten(css).css).toBe(css))

  test.each([
    ['a{b:c', 'a{b:c}'],
    ['@media print{a{b:c} /* end', '@media print{a{b:c} /* end*/}'],
    ['a{b:c}}', 'a{b:c}'],
    ['a{b:c} d', 'a{b:c}'],
    ['a{b:c} /* end */', 'a{b:c} /* end */'],
  ])('an imported file that ends in %j spoils no rule after it', (sheet, expected) => {
    const { css } = flattenCss('@import "a.css";e{f:g}', 'main.css', undefined, { read: () => sheet }, parse)
    expect(css).toBe(`${expected}e{f:g}`)
  })

  test('a remote import is taken out', () => {
    expect(flatten('@import url("https://a.example/f?w=400;700");')).toEqual({
      css: '',
      remoteImports: ['https://a.example/f?w=400;700'],
    })
  })
})

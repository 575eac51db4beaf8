import { plainText } from '@crossdeck/ir'
import { describe, expect, test } from 'vitest'
import { findAll, lowered } from './lowering.js'

const BODY = '== A\n\n.Cells\n|===\n|a\n|===\n\nTIP: Slowly'

describe('captions', () => {
  test.each([
    [':lang: de', {}, ['Tabelle 1. ', 'Hinweis']],
    ['= T\n:lang: pt_BR', {}, ['Tabela 1. ', 'Dica']],
    ['', { lang: 'ja' }, ['表 1. ', 'ヒント']],
    [':lang: sv', {}, ['Table 1. ', 'Tip']],
    [':tip-caption: Kniff\n:lang: de', {}, ['Tabelle 1. ', 'Kniff']],
    [':lang: de\n:table-caption: Table', {}, ['Table 1. ', 'Hinweis']],
    [':lang: de\n:table-caption!:', {}, [undefined, 'Hinweis']],
    [':lang: de\n\n:table-caption: Tab.', {}, ['Tab. 1. ', 'Hinweis']],
    [':lang: de', { 'table-caption': 'Tab.', 'tip-caption': 'Kniff@' }, ['Tab. 1. ', 'Kniff']],
    [':lang: de', { 'table-caption!': '' }, [undefined, 'Hinweis']],
  ])('with %j and %j are %j', async (header, attributes, expected) => {
    const { blocks, warnings } = await lowered(`${header}\n\n${BODY}`, { attributes }).then(({ slides, warnings }) => ({
      blocks: slides.at(-1).blocks,
      warnings,
    }))
    expect([blocks[0].caption, blocks[1].label, ...warnings]).toEqual(expected)
  })

  test('reach the cells of a table, and the text of links', async () => {
    const source =
      ':lang: de\n:sectnums:\n:xrefstyle: short\n\n[#a]\n== A\n\n|===\na|NOTE: <<a>>, <<b>>, <<c>>\n|===\n\n:sectnums!:\n[#b]\n== !\n\n[appendix#c]\n== C'
    const { deck, slides } = await lowered(source)
    const [note] = findAll(deck, 'admonition')
    expect([note.label, plainText(note.blocks)]).toEqual(['Anmerkung', 'Abschnitt 1, Folie 2, Anhang A'])
    expect(plainText(slides[2].title)).toBe('Anhang A: C')
  })
})

describe('lang', () => {
  test("is a tag on the deck, a slide and a block, and the player's on YouTube", async () => {
    const source = ':lang: zh_CN\n\n[lang=pt_BR]\n== A\n\n[lang=fr]\nOui\n\nvideo::abc[youtube,lang=de]\n\n<<<\n\nMais'
    const { deck, slides, blocks, warnings } = await lowered(source)
    expect([deck.meta.language, ...slides.map(({ lang }) => lang), ...warnings]).toEqual(['zh-CN', 'pt-BR', 'pt-BR'])
    expect(blocks.map(({ lang, language }) => [lang, language])).toEqual([
      ['fr', undefined],
      [undefined, 'de'],
    ])
  })

  test('holds for all under a heading inside a slide', async () => {
    const { blocks } = await lowered('== A\n\n=== B\n\n[lang=fr]\n==== C\n\nOui').then(({ slides }) => slides[1])
    expect(blocks).toMatchObject([{ type: 'container', lang: 'fr', blocks: [{ type: 'heading' }, {}] }])
  })

  test.each([
    [':lang: german\n\n== A', 1],
    [':lang: jp\n\n== A', 1],
    ['[lang="fr fr"]\n== A', 2],
    ['== A\n\n[lang=français]\nOui', 4],
  ])('in %j gets a warning and is left out', async (source, line) => {
    const { deck, warnings } = await lowered(source)
    expect(warnings).toEqual([expect.stringMatching(`^talk.adoc:${line} invalid-value .* is no language tag`)])
    expect(JSON.stringify([deck.meta, deck.slides])).not.toContain('"lang')
  })
})

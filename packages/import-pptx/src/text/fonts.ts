// What a font's name says of the text in it.

const MONOSPACE =
  /\bmono(?:space)?\b|mono$|\bcode\b|consol|courier|menlo|monaco|typewriter|fixedsys|terminal|^hack$|iosevka|cousine|anonymous pro|letter gothic|^ocr/i

export const isMonospace = (font: string): boolean => MONOSPACE.test(font) && !/american typewriter/i.test(font)

const SERIF =
  /serif|times|georgia|cambria|garamond|palatino|antiqua|bookman|baskerville|bodoni|didot|constantia|schoolbook|^century$|rockwell|merriweather|playfair|^lora|slab|simsun|mincho|宋|明朝/i

export const isSerif = (font: string): boolean => SERIF.test(font) && !/sans/i.test(font)

/** For some codes, from the first on, the characters that a font of signs draws. A space stands for one that is unknown. */
const SIGNS: [font: RegExp, ...rows: [first: number, characters: string][]][] = [
  [
    /^symbol/i,
    [0x20, '\u00a0!∀#∃%&∋()∗+,−./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_‾αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}∼'],
    [0xa1, 'ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…   ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓◊⟨®©™∑'],
    [0xe6, '⎛⎜⎝⎡⎢⎣⎧⎨⎩⎪ ⟩∫⌠⎮⌡⎞⎟⎠⎤⎥⎦⎫⎬⎭'],
  ],
  [
    /^wingdings$/i,
    [0x43, '👍👎☜☞'],
    [0x4a, '☺😐☹'],
    [0x6c, '●○■□□□□◆◆◆❖'],
    [0x81, '①②③④⑤⑥⑦⑧⑨⑩ ❶❷❸❹❺❻❼❽❾❿'],
    [0xa7, '▪◻ ✦★'],
    [0xd8, '➢'],
    [0xdf, '←→↑↓↖↗↙↘←→↑↓↖↗↙↘⇦⇨⇧⇩⇔⇕'],
    [0xfb, '✗✓☒☑'],
  ],
]

function signOf(code: number, font: string): string | undefined {
  const [, ...rows] = SIGNS.find(([name]) => name.test(font)) ?? []
  return rows.map(([first, characters]) => [...characters][code - first]).find((sign) => sign && sign !== ' ')
}

/**
 * Text in Symbol or Wingdings, as the characters that it shows. `symbolFont` is the one for private characters, of which
 * an unknown one becomes a bullet.
 */
export function withSymbols(text: string, font: string, symbolFont = font): string {
  return text
    .replace(
      /[!-\u00ff]/g,
      (character) => (/^symbol$|^wingdings$/i.test(font) && signOf(character.charCodeAt(0), font)) || character,
    )
    .replace(/[\uf020-\uf0ff]/g, (character) => signOf(character.charCodeAt(0) - 0xf000, symbolFont) ?? '•')
}

import type TexParser from '@mathjax/src/js/input/tex/TexParser.js'

const HEIGHT_AND_DEPTH = /^[\d.\s]+,[\d.\s]+$/

/** `\unicode[height,depth][font]{number}`. MathJax's own remembers each character's font from one deck to the next. */
export function unicode(parser: TexParser, command: unknown): void {
  const name = String(command)
  const first = parser.GetBrackets(name) ?? ''
  const given = HEIGHT_AND_DEPTH.test(first) ? parser.GetBrackets(name) : first
  const written = parser.GetArgument(name).trim()
  const point = Number(written.replace(/^x/, '0x'))
  if (!written || !Number.isInteger(point)) throw new Error(`${name} takes a number, such as 65 or x41`)
  if (given?.includes(';')) throw new Error(`the font of ${name} cannot have a semicolon`)

  // Within a deck, a character keeps the font that it was last given.
  const { packageData } = parser.configuration
  if (given) packageData.set(`unicode ${point}`, given)
  const fontfamily: string | undefined = packageData.get(`unicode ${point}`)
  const variant = String(parser.stack.env.font ?? '')
  const style = fontfamily
    ? {
        fontfamily,
        ...(variant.includes('bold') && { fontweight: 'bold' }),
        ...(/italic|mathit/.test(variant) && { fontstyle: 'italic' }),
      }
    : { ...(variant && { mathvariant: variant }) }
  parser.Push(parser.create('token', 'mtext', style, String.fromCodePoint(point)))
}

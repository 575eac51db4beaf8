// The lexer for the content of a page, and for a font's map to Unicode. pdf-lib reads neither.

export interface Operation {
  operator: string
  /** Tokens as they are written. The brackets of an array or a dictionary are tokens too. */
  operands: string[]
  source: string
}

/** A comment, a dictionary's bracket, a string in hexadecimal, a name, number or operator, or any other delimiter. */
const TOKEN = /%[^\r\n]*|<<|>>|<[^>]*>|\/[^\0\t\n\f\r ()<>[\]{}/%]*|[^\0\t\n\f\r ()<>[\]{}/%]+|[([\]{}]/g
const OPERATOR = /^(?!true$|false$|null$)[A-Za-z'"]/

function endOfString(text: string, start: number): number {
  let depth = 0
  for (let at = start; at < text.length; at++) {
    if (text[at] === '\\') at++
    else if (text[at] === '(') depth++
    else if (text[at] === ')' && --depth === 0) return at + 1
  }
  return text.length
}

/** It knows no inline images, as Chromium writes none. */
export function operationsIn(text: string): Operation[] {
  const operations: Operation[] = []
  const tokens = new RegExp(TOKEN)
  let operands: string[] = []
  let start = 0
  for (let match = tokens.exec(text); match; match = tokens.exec(text)) {
    const [token] = match
    if (token[0] === '%') continue
    if (operands.length === 0) start = match.index
    if (token === '(') {
      tokens.lastIndex = endOfString(text, match.index)
      operands.push(text.slice(match.index, tokens.lastIndex))
    } else if (OPERATOR.test(token)) {
      operations.push({ operator: token, operands, source: text.slice(start, tokens.lastIndex) })
      operands = []
    } else operands.push(token)
  }
  return operations
}

/** The value of a key in the dictionary among the operands. */
export function propertyOf({ operands }: Operation, name: string): string | undefined {
  const at = operands.indexOf(`/${name}`)
  return at < 0 ? undefined : operands[at + 1]
}

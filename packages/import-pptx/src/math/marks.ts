// The commands for what stands above or below something.

type Accent = [narrow: string, wide?: string]

const LIST: [marks: string, Accent][] = [
  ['\u0300`', ['grave']],
  ['\u0301´', ['acute']],
  ['\u0302^ˆ', ['hat', 'widehat']],
  ['\u0303~˜', ['tilde', 'widetilde']],
  ['\u0304\u0305¯‾', ['bar', 'overline']],
  ['\u0306˘', ['breve']],
  ['\u0307˙', ['dot']],
  ['\u0308¨', ['ddot']],
  ['\u030a˚', ['mathring']],
  ['\u030cˇ', ['check']],
  ['\u0332', ['underline']],
  ['\u20d1\u20d7→', ['vec', 'overrightarrow']],
  ['\u20d0\u20d6←', ['overleftarrow']],
  ['\u20e1↔', ['overleftrightarrow']],
  ['\u20db', ['dddot']],
  ['\u20dc', ['ddddot']],
]
export const ACCENTS: Record<string, Accent> = Object.fromEntries(
  LIST.flatMap(([marks, accent]) => [...marks].map((mark) => [mark, accent])),
)

/** Signs that stretch. Their commands start with `over` or `under`. */
export const SPANS: Record<string, string> = {
  '⏞': 'brace',
  '⏟': 'brace',
  '︷': 'brace',
  '︸': 'brace',
  '⏜': 'paren',
  '⏝': 'paren',
  '→': 'rightarrow',
  '←': 'leftarrow',
  '↔': 'leftrightarrow',
}

/** Arrows that grow with their label. */
export const LONG_ARROWS: Record<string, string> = {
  '\\to': '\\xrightarrow',
  '\\leftarrow': '\\xleftarrow',
}

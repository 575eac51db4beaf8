// Takes back what a theme or an author's stylesheet does for a wide stage, where no rule of ours can know its value.
import { all } from '../dom.js'

/** In pixels. */
const TEXT = { prose: 16, aside: 13, smallest: 12, largestProse: 19, largest: 30 }
const MOST_SPACE = 48

const LEFT_ALONE =
  'svg, svg *, math, math *, .reader-text, .reader-text *, .picture-marks, .picture-marks *, .slide-backdrop, .slide-backdrop *'
const SMALLEST = 'sup, sub, .conum'
const ASIDES =
  'pre, code, kbd, small, .small, .imageblock > .title, .imageblock + .title, .attribution, .footnotes, .slide-footer, .email, .revision, table.tableblock'
const MAY_STAND_OUT = 'h3, h4, h5, h6, .big, .lead, .r-fit-text, blockquote, [data-headline], [data-grid]'
const MAY_BE_LARGE = 'h1, h2, .icon, .fa, [data-headline] .paragraph, [data-one-line]'
/** Our own rows, which are made to be narrow too. */
const OWN_ROWS = '.admonitionblock, .byline, .title-logos, .slide-footer, [data-grid], span, a, button'
const SPACES = ['margin', 'padding'].flatMap((kind) =>
  ['top', 'right', 'bottom', 'left'].map((side) => `${kind}-${side}`),
)

const STACKED = { display: 'flex', 'flex-flow': 'column', 'align-items': 'stretch', gap: '0.7em' }

type Changes = Record<string, string>

function sizeOf(element: HTMLElement, size: number): number {
  const least = element.closest(SMALLEST) ? TEXT.smallest : element.closest(ASIDES) ? TEXT.aside : TEXT.prose
  const most = element.closest(MAY_BE_LARGE)
    ? Infinity
    : element.closest(MAY_STAND_OUT)
      ? TEXT.largest
      : TEXT.largestProse
  // A size of zero hides text, or the spaces between boxes.
  return size === 0 ? 0 : Math.min(Math.max(size, least), most)
}

function changesOf(element: HTMLElement, style: CSSStyleDeclaration): Changes {
  const changes: Changes = {}
  const leading = Number.parseFloat(style.lineHeight) / Number.parseFloat(style.fontSize)
  if (leading > 2 || (leading > 0 && leading < 0.95)) changes['line-height'] = '1.4'
  if (/absolute|fixed/.test(style.position)) changes.position = 'relative'
  if (/flex|grid/.test(style.display) && element.children.length > 1 && !element.matches(OWN_ROWS))
    Object.assign(changes, STACKED)
  if (style.flexBasis !== 'auto' && !element.parentElement?.matches(OWN_ROWS)) changes.flex = 'none'
  // It would go below a bullet that the theme draws itself.
  if (style.display === 'inline-block' && element.matches('li > p')) changes.display = 'inline'
  if (element.matches('ul, ol') && style.listStyleType !== 'none' && style.paddingInlineStart === '0px')
    changes['padding-inline-start'] = element.matches('ol') ? '1.6em' : '1.1em'
  const isCentred = style.marginLeft === style.marginRight && element.matches('img, video, table')
  for (const name of isCentred ? [] : SPACES) {
    const length = Number.parseFloat(style.getPropertyValue(name))
    if (length > MOST_SPACE || (length < 0 && !element.matches('.checkbox, .slide-content')))
      changes[name] = length > 0 && /top|bottom/.test(name) ? '1em' : '0'
  }
  return changes
}

/** All is read before anything is changed, so that the page is laid out once. */
export function reflow(slides: HTMLElement[]): void {
  const resized = new Set<Element | null>()
  const planned = slides
    .flatMap((slide) => all(slide, `:not(${LEFT_ALONE})`))
    .map((element) => {
      const style = getComputedStyle(element)
      const changes = changesOf(element, style)
      const size = Number.parseFloat(style.fontSize)
      const wanted = sizeOf(element, size)
      // What is inside would else change with it.
      if (wanted !== size || resized.has(element.parentElement)) changes['font-size'] = `${wanted}px`
      if (wanted !== size) resized.add(element)
      return { element, changes }
    })
  for (const { element, changes } of planned)
    for (const [name, value] of Object.entries(changes)) element.style.setProperty(name, value, 'important')
}

// The sizes, list labels and scrim that the IR settles for every backend, in CSS's terms.
import {
  ICON_SIZES,
  LOGO_SIZES,
  NUMBERINGS,
  QR_CODE,
  ROLE_SIZES,
  SCRIMS,
  TEXT_SIZES,
  UNLABELLED,
} from '@crossdeck/ir/internal'
import { percent, rule } from './rule.js'

const scrimOf = ({ hex, alpha }: (typeof SCRIMS)['light']) => `color-mix(in srgb,${hex} ${percent(alpha)},transparent)`

/** The variables that our stylesheets use. */
export function sharedVariables(): string {
  const sizes = [...ROLE_SIZES, ...Object.entries(TEXT_SIZES)].map(([name, size]) => [`--size-${name}`, size])
  const scrims = { '--scrim-light': scrimOf(SCRIMS.light), '--scrim-dark': scrimOf(SCRIMS.dark) }
  return rule(':root', { ...Object.fromEntries(sizes), ...scrims })
}

export function logoVariables(slideWidth: number): string {
  const { footer, title, plate } = LOGO_SIZES
  const lengths = {
    '--logo-height': footer.height,
    '--logo-widest': Math.round(footer.widest * slideWidth),
    '--logo-plate': plate,
    '--title-logo-height': title.height,
    '--title-logo-gap': title.gap,
    '--title-logo-top': title.top,
  }
  return rule(':root', Object.fromEntries(Object.entries(lengths).map(([name, pixels]) => [name, `${pixels}px`])))
}

export const qrCodeVariables = (): string => rule(':root', { '--least-qr-code': `${QR_CODE.leastHeight}px` })

export const iconSizeRules = (): string =>
  [...ICON_SIZES].map(([name, size]) => rule(`.fa-${name}`, { 'font-size': `${size}em` })).join('')

export function listLabelRules(): string {
  const labelled = (selector: string, style: string) => rule(selector, { 'list-style-type': style })
  const numberings = Object.entries(NUMBERINGS).filter(([marker]) => marker !== 'arabic')
  return [
    ...numberings.map(([marker, { css }]) => labelled(`.olist>ol.${marker}`, css)),
    labelled(`:is(.ulist,.olist)>:is(${UNLABELLED.map((marker) => `.${marker}`).join()})`, 'none'),
  ].join('')
}

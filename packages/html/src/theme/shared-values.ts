// The sizes, list labels and scrim that the IR settles for every backend, in CSS's terms.
import { ICON_SIZES, NUMBERINGS, ROLE_SIZES, SCRIMS, TEXT_SIZES, UNLABELLED } from '@crossdeck/ir/internal'
import { percent, rule } from './rule.js'

const scrimOf = ({ hex, alpha }: (typeof SCRIMS)['light']) => `color-mix(in srgb,${hex} ${percent(alpha)},transparent)`

/** The variables that our stylesheets use. */
export function sharedVariables(): string {
  const sizes = [...ROLE_SIZES, ...Object.entries(TEXT_SIZES)].map(([name, size]) => [`--size-${name}`, size])
  const scrims = { '--scrim-light': scrimOf(SCRIMS.light), '--scrim-dark': scrimOf(SCRIMS.dark) }
  return rule(':root', { ...Object.fromEntries(sizes), ...scrims })
}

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

// The faces of the themes' fonts. They are static, because a PDF can hold a variable font only as drawings of its letters.
import { facesOf } from '../../../../scripts/fontsource.mjs'

const FAMILIES = {
  Inter: ['400', '600', '700', '400-italic'],
  'JetBrains Mono': ['400'],
  'Source Serif 4': ['400', '600', '400-italic'],
  'Atkinson Hyperlegible Next': ['500', '800', '500-italic'],
  'Atkinson Hyperlegible Mono': ['500'],
  'IBM Plex Sans': ['400', '600', '400-italic'],
  'Space Grotesk': ['500', '700'],
  Oswald: ['600'],
  Nunito: ['500', '800', '500-italic'],
  Fraunces: ['600'],
}

/** Two parts for each family, as the other alphabets are three quarters of it. Fontsource lists the Latin subset last. */
function partsOf([family, faces]) {
  const name = family.toLowerCase().replaceAll(' ', '-')
  const rules = faces.map((face) => [face, facesOf(import.meta.url, `@fontsource/${name}/${face}.css`)])
  const part = (...range) => Object.fromEntries(rules.map(([face, subsets]) => [face, subsets.slice(...range)]))
  return [
    [family, part(-1)],
    [`${family}/other`, part(0, -1)],
  ]
}

export default Object.fromEntries(Object.entries(FAMILIES).flatMap(partsOf))

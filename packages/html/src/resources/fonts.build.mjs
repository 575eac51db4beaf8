// Static faces, because a PDF can hold a variable font only as drawings of its letters.
import { facesOf } from '../../../../scripts/fontsource.mjs'

const FACES = ['inter/400', 'inter/600', 'inter/700', 'inter/400-italic', 'jetbrains-mono/400']

export default Object.fromEntries(FACES.map((face) => [face, facesOf(import.meta.url, `@fontsource/${face}.css`)]))

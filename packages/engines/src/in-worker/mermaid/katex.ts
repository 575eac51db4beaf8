// Stands in for KaTeX, whose HTML only a browser can lay out. A formula in a label shows its source.
import { serializeXml } from '../../svg/tree.js'

export const FORMULA_CLASS = 'formula-source'

export default {
  renderToString: (formula: string): string => `<code class="${FORMULA_CLASS}">${serializeXml(formula)}</code>`,
}

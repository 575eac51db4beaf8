// Quarto's `{{< name words >}}`.
import { macro } from '@crossdeck/ir/internal'
import { iconNamed } from '../../html/icons.js'
import type { Markdown } from '../../syntax/markdown.js'
import { parseAttributes } from '../../syntax/tree-builder.js'
import { mappingOf, readYaml, stringOf, type Values } from '../../syntax/yaml.js'
import { type Element, element, madeBlock, madeInline, type Node, textOf, wordsIn } from '../../tree.js'

const valueAt = (path: string, values: Values) =>
  stringOf(path.split('.').reduce<unknown>((value, name) => mappingOf(value)[name], values))

export function readShortcode({ children, position }: Element, values: Values, markdown: Markdown): Node | Node[] {
  const text = textOf(children)
  const [name, ...words] = wordsIn(text).map((word) => word.replace(/^["']|["']$/g, ''))
  const [first = '', second] = words
  const { project } = markdown
  switch (name) {
    case 'fa':
      return element('i', position, [], {
        class: ['brands', 'regular', 'solid'].includes(first) ? `fa-${first} fa-${second}` : `fa fa-${first}`,
      })
    case 'iconify': {
      const icon = iconNamed(first.includes(':') ? first : `${first}:${second}`)
      if (icon) return madeInline(icon, position)
      break
    }
    case 'video':
      return element('video', position, [], { ...parseAttributes(words.slice(1).join(' ')), src: first, controls: '' })
    case 'kbd':
      return element('kbd', position, [words.join(' ')])
    case 'qrcode':
      return madeBlock(macro('qrcode', first), position)
    case 'pagebreak':
      return []
    case 'meta':
    case 'var': {
      const value = valueAt(first, name === 'meta' ? values : readYaml(project.settings('_variables.yml'), project))
      if (value !== undefined) return markdown.phrase(value, position)
    }
  }
  return project.leftOut(`the shortcode "${name}" is left out`, position, `{{< ${text} >}}`)
}

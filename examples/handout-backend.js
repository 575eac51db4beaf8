// A fourth backend, which writes a Markdown handout:  crossdeck talk.adoc -b ./handout-backend.js
import { plainText, slidesOf } from 'crossdeck/ir'

const MARKS = { strong: '**', emphasis: '_', deleted: '~~' }
const escaped = (text) => text.replace(/[\\`*_[\]<>|#]/g, '\\$&').replaceAll('\n', ' ')
const indented = (text, prefix) => text.replaceAll('\n', `\n${prefix}`)

function inline(node) {
  if (node.type === 'span' && node.format === 'code') return `\`${plainText(node)}\``
  if (node.type === 'span') return (MARKS[node.format] ?? '') + phrase(node.inlines) + (MARKS[node.format] ?? '')
  if (node.type === 'link') return `[${phrase(node.inlines)}](<${node.url}>)`
  if (node.type === 'inlineMath') return `$${node.formula}$`
  if (node.type === 'footnoteRef') return ` (${node.number})`
  return escaped(plainText(node))
}
const phrase = (inlines) => inlines.map(inline).join('')

function write(nodes, context) {
  const blocks = (children) => write(children, context)
  const item = (marker, lead, node) =>
    `${marker} ${indented([lead, blocks(node.blocks)].filter(Boolean).join('\n\n'), '   ')}`
  const row = ({ cells }) => `| ${cells.map((cell) => blocks(cell.blocks).replaceAll('\n', ' ')).join(' | ')} |`

  const block = (node) => {
    switch (node.type) {
      case 'paragraph':
        return phrase(node.inlines)
      case 'heading':
        return `### ${phrase(node.inlines)}`
      case 'list':
        return node.items
          .map((each) => item(node.kind === 'unordered' ? '-' : '1.', phrase(each.inlines), each))
          .join('\n')
      case 'descriptionList':
        return node.items
          .map((each) => item('-', `**${escaped(plainText(each.terms)).trim()}**: ${phrase(each.inlines)}`, each))
          .join('\n')
      case 'code':
        return `\`\`\`${node.language ?? ''}\n${plainText(node.inlines)}\n\`\`\``
      case 'diagram':
        return `\`\`\`${node.notation}\n${node.text}\n\`\`\``
      case 'math':
        return `$$\n${node.formula}\n$$`
      case 'image': {
        const file = context.files.open(node.source)
        return `![${escaped(node.alt ?? '')}](<${'problem' in file ? node.source : context.keep(file)}>)`
      }
      case 'table':
        return [...node.head, ...node.body, ...node.foot]
          .map(row)
          .toSpliced(1, 0, `${'|---'.repeat(node.columns.length)}|`)
          .join('\n')
      case 'admonition':
        return `> **${node.label}:** ${indented(blocks(node.blocks), '> ')}`
      case 'quote':
        return `> ${indented(blocks(node.blocks), '> ')}${node.attribution ? ` — ${phrase(node.attribution)}` : ''}`
      default:
        return node.blocks ? blocks(node.blocks) : ''
    }
  }
  return nodes
    .flatMap((node) => [node.title && `**${phrase(node.title)}**`, block(node)])
    .filter(Boolean)
    .join('\n\n')
}

/** @type {import('crossdeck/ir').Backend} */
export default {
  name: 'handout',
  // Where a deck uses anything else, its author is warned.
  capabilities: { stacks: 'emulated', steps: 'emulated', notes: 'native', math: 'native', diagrams: 'native' },
  render(deck, context) {
    const parts = slidesOf(deck).flatMap((slide) => [
      slide.title ? `${slide.kind === 'title' ? '#' : '##'} ${phrase(slide.title)}` : '---',
      phrase(slide.subtitle ?? []),
      write([...slide.blocks, ...slide.notes], context),
      ...slide.footnotes.map(({ number, inlines }) => `(${number}) ${phrase(inlines)}`),
    ])
    return [{ path: `${context.name}.md`, content: `${parts.filter(Boolean).join('\n\n')}\n` }]
  },
}

import type { Admonition } from '@crossdeck/ir'
import { gridLayoutIn } from '@crossdeck/ir/internal'
import { attribute, mediaPath, rawAttribute } from '../attributes.js'
import { mayCite } from '../citations/macros.js'
import { readCols } from '../grid-columns.js'
import { iconPicture } from '../inline/images.js'
import { parseInlines } from '../inline/parse.js'
import { substitutor } from '../unpublished/substitutions.js'
import { type LowerBlock, lowerContent } from './blocks.js'

const ADMONITIONS: Admonition['kind'][] = ['note', 'tip', 'important', 'caution', 'warning']

export const lowerContainer: LowerBlock = async (node, common, state) => {
  const plain = node.context === 'example' || node.context === 'sidebar' ? node.context : 'open'
  const isStyled = node.style === 'abstract' || node.style === 'partintro'
  // A pass hands such a step on to the parts, once the notes among them are gone.
  const stepsThroughParts = plain === 'open' && node.hasOption('step') && gridLayoutIn(common)
  return {
    type: 'container',
    ...common,
    roles: isStyled ? [node.style, ...(common.roles ?? [])] : common.roles,
    options: stepsThroughParts ? [...(common.options ?? []), 'step'] : common.options,
    cols: readCols(attribute(node, 'cols'), common, state),
    kind: node.hasOption('collapsible') ? 'collapsible' : plain,
    blocks: await lowerContent(node, state),
  }
}

export const lowerAdmonition: LowerBlock = async (node, common, state) => {
  const kind = ADMONITIONS.find((name) => name === attribute(node, 'name')) ?? 'note'
  const ownIcon = attribute(node, 'icon')
  const ownPicture = ownIcon && /\.\w+$/.test(ownIcon) ? mediaPath(ownIcon, node, state) : undefined
  return {
    type: 'admonition',
    ...common,
    kind,
    label: attribute(node, 'textlabel') ?? kind,
    picture: iconPicture(ownIcon ?? kind, node, state) ?? ownPicture,
    blocks: await lowerContent(node, state),
  }
}

export const lowerQuote: LowerBlock = async (node, common, state) => {
  const credit = async (name: string) => {
    const value = rawAttribute(node, name)
    // AsciiDoc looks for no macro there, but asciidoctor-bibtex does.
    const text = value && mayCite(value) ? await substitutor(node).applySubs(value, ['macros']) : value
    return text ? parseInlines(text, state, { tagsAreText: true }) : undefined
  }
  return {
    type: 'quote',
    ...common,
    kind: node.context === 'verse' ? 'verse' : 'quote',
    attribution: await credit('attribution'),
    citation: await credit('citetitle'),
    blocks: await lowerContent(node, state),
  }
}

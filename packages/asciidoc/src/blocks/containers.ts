import type { Admonition } from '@crossdeck/ir'
import { attribute, mediaPath, rawAttribute } from '../attributes.js'
import { iconPicture } from '../inline/images.js'
import { parseInlines } from '../inline/parse.js'
import { type LowerBlock, lowerContent } from './blocks.js'

const ADMONITIONS: Admonition['kind'][] = ['note', 'tip', 'important', 'caution', 'warning']

export const lowerContainer: LowerBlock = async (node, common, state) => {
  const plain = node.context === 'example' || node.context === 'sidebar' ? node.context : 'open'
  const isStyled = node.style === 'abstract' || node.style === 'partintro'
  return {
    type: 'container',
    ...common,
    roles: isStyled ? [node.style, ...(common.roles ?? [])] : common.roles,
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
  const credit = (name: string) => {
    const value = rawAttribute(node, name)
    return value ? parseInlines(value, state, { tagsAreText: true }) : undefined
  }
  return {
    type: 'quote',
    ...common,
    kind: node.context === 'verse' ? 'verse' : 'quote',
    attribution: credit('attribution'),
    citation: credit('citetitle'),
    blocks: await lowerContent(node, state),
  }
}

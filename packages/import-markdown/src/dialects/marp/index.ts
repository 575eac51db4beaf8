import type { Position } from '@crossdeck/ir'
import { full as emoji } from 'markdown-it-emoji'
import type { Project } from '../../project.js'
import { type Located, Markdown } from '../../syntax/markdown.js'
import type { Source } from '../../syntax/source.js'
import { readYaml, stringOf, stringsOf, type Values } from '../../syntax/yaml.js'
import {
  addAttributes,
  addClass,
  type Element,
  element,
  elementsIn,
  hasClass,
  isElement,
  type Node,
  note,
  rewrite,
  textOf,
} from '../../tree.js'
import type { Dialect, OldSlide } from '../definition.js'
import { aspectOf, isOn, metaOf, transitionOf } from '../settings.js'
import { Directives, directivesIn, withValuesQuoted } from './directives.js'
import { readPictures } from './pictures.js'

const FOR_OTHER_PROGRAMS = /^\s*(?:fit\s*$|prettier-ignore|markdownlint-|lint (?:dis|en)able)/
const THEME_FOLDERS = ['', 'themes/', 'theme/', 'css/', 'styles/']
const CONFIGURATIONS = ['.marprc', '.marprc.yml', '.marprc.json', 'marp.config.js', 'marp.config.mjs']
const INVERTED = '#202228'

/** The last `headingDivider` holds for the whole deck, wherever it stands. */
function dividersIn(tokens: Located[], matter: Values): string[] {
  const comments = tokens.flatMap(({ type, content }) =>
    type === 'html_block' ? (/^\s*<!--(.*?)-->/s.exec(content)?.[1] ?? []) : [],
  )
  const all = [matter, ...comments.map((each) => directivesIn(each)?.directives)]
  const divider = all.map((each) => each?.headingDivider).findLast((each) => each !== undefined)
  const levels = Array.isArray(divider) ? divider : [1, 2, 3, 4, 5, 6].filter((level) => level <= Number(divider))
  return levels.map((level) => `h${level}`)
}

/** A rule starts a slide, unless it is within a list or a quotation. */
function split(tokens: Located[], dividers: string[], start: Position): { tokens: Located[]; position: Position }[] {
  const slides = [{ tokens: [] as Located[], position: start }]
  let hasContent = false
  for (const token of tokens) {
    const { type, tag, level, position } = token
    const isRule = type === 'hr' && level === 0
    if (isRule || (hasContent && type === 'heading_open' && level === 0 && dividers.includes(tag)))
      slides.push({ tokens: [], position })
    if (!isRule) slides.at(-1)?.tokens.push(token)
    hasContent = !isRule && (hasContent || type !== 'html_block' || !/^\s*<(?:!--|style)/.test(token.content))
  }
  return slides
}

/** A comment holds directives, or else is a note. */
function takeDirectives(section: Element, notes: Markdown): Values[] {
  const found: Values[] = []
  rewrite(section, ({ name, children, position }) => {
    if (name !== '#comment') return undefined
    const text = textOf(children)
    if (FOR_OTHER_PROGRAMS.test(text)) return []
    const { directives, rest = [text] } = directivesIn(text) ?? {}
    if (directives) found.push(directives)
    return rest.map((each) => note(notes.indented(each, position), position))
  })
  return found
}

/** `*` and `1)` mark the lists whose items come one by one. Plug-ins highlight lines with `js {1,3-4}`. */
function readBlocks(section: Element): void {
  for (const { name, attributes, children } of elementsIn([section])) {
    if (['*', ')'].includes(attributes['data-marker'] ?? ''))
      for (const item of children.filter(isElement)) addClass(item, 'fragment')
    if (name === '#code') attributes['data-line-numbers'] = /\{([\d\s,-]+)\}/.exec(attributes.info ?? '')?.[1]
  }
}

function applyDirectives(section: Element, values: Values, usual: Values): void {
  const text = (name: string) => stringOf(values[name]) || undefined
  addClass(section, ...stringsOf(values.class))
  // Marp's themes centre such a slide.
  if (hasClass(section, 'lead')) addClass(section, 'center')
  const isInverted = hasClass(section, 'invert') && !isInvertedBy(usual)
  addAttributes(section, {
    'data-background-color': text('backgroundColor') ?? (isInverted ? INVERTED : undefined),
    'data-background': text('backgroundImage'),
    'data-background-size': text('backgroundSize'),
    'data-background-position': text('backgroundPosition'),
    'data-background-repeat': text('backgroundRepeat'),
    'data-transition': values.transition === usual.transition ? undefined : transitionOf(values.transition),
  })
}

const isInvertedBy = (values: Values) => stringsOf(values.class).join(' ').split(' ').includes('invert')

/** Our slides have no header, so it joins the footer. */
function footerOf({ header, footer }: Values, position: Position, markdown: Markdown): Node[] {
  const nodes = stringsOf([header, footer]).flatMap((text) => [' \u00b7 ', ...markdown.phrase(text, position)])
  const holder = element('p', position, nodes.slice(1))
  readPictures(holder)
  return holder.children
}

function stylesheetsOf({ theme, style }: Values, position: Position, project: Project): Source[] {
  const files = THEME_FOLDERS.map((folder) => (theme ? project.settings(`${folder}${theme}.css`) : undefined))
  return [files.find(Boolean) ?? [], stringsOf(style).map((text) => ({ text, position }))].flat()
}

export const marp: Dialect = {
  title: 'Marp',
  isNamedBy: ({ values }, project) =>
    ['marp', 'paginate', 'headingDivider', '_class'].some((name) => name in values) ||
    CONFIGURATIONS.some((name) => project.settings(name, 0)),
  signs:
    /<!--[\s\ufdd0]*(?:_\w+|class|paginate|header|footer|theme|headingDivider|backgroundColor):|<!-- fit -->|!\[(?:bg\b|[wh](?:idth|eight)?:\d)|<style scoped>|^theme: *(?:gaia|uncover)/,

  read({ matter, body }, project) {
    const usual = readYaml(matter && { ...matter, text: withValuesQuoted(matter.text) }, project)
    const markdown = new Markdown(project, [(parser) => parser.use(emoji, { shortcuts: {} })], { breaks: true })
    const notes = new Markdown(project, [], { html: false })
    const tokens = markdown.tokens(body)
    const directives = new Directives()
    let hasNumbers = false

    const slides = split(tokens, dividersIn(tokens, usual), body.position).map(
      ({ tokens, position }, index): OldSlide => {
        const section = element('section', position, markdown.treeOf(tokens, position))
        const values = directives.ofNextSlide([index === 0 ? usual : {}, ...takeDirectives(section, notes)])
        hasNumbers ||= isOn(values.paginate)
        applyDirectives(section, values, usual)
        readPictures(section)
        readBlocks(section)
        return { section, footer: footerOf(values, position, markdown) }
      },
    )
    const { global } = directives
    return {
      slides,
      meta: metaOf(global),
      settings: {
        theme: isInvertedBy(usual) ? 'dark' : undefined,
        aspect: aspectOf(global.size),
        transition: transitionOf(usual.transition),
        slideNumbers: hasNumbers || undefined,
      },
      stylesheets: stylesheetsOf(global, (matter ?? body).position, project),
    }
  },
}

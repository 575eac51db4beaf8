import { dirname, join } from 'pathe'
import type { Project } from '../../project.js'
import { attributes } from '../../syntax/attributes.js'
import { Markdown } from '../../syntax/markdown.js'
import { lineRule } from '../../syntax/rules.js'
import { partOf } from '../../syntax/source.js'
import { isHtml, looseTags, markdownWithinTags } from '../../syntax/tags.js'
import { mappingOf, stringOf, stringsOf, type Values } from '../../syntax/yaml.js'
import {
  addAttributes,
  addClass,
  type Element,
  element,
  elementsIn,
  isNamed,
  note,
  rewrite,
  seenIn,
  textOf,
  wordsIn,
} from '../../tree.js'
import type { Dialect, OldSlide } from '../definition.js'
import { aspectOf, isOn, metaOf, transitionOf } from '../settings.js'
import { readCode } from './code.js'
import { linkComponent, readComponent } from './components.js'
import { applyLayout } from './layouts.js'
import { type WrittenSlide, writtenSlidesOf } from './slides.js'

const OWN_SETTINGS = wordsIn(
  'highlighter drawings mdc comark colorSchema canvasWidth lineNumbers routerMode addons aspectRatio',
)
const STYLESHEETS = ['style.css', 'styles.css', 'styles/index.css', 'style/index.css']
const LAYERS = ['global-top.vue', 'global-bottom.vue', 'slide-top.vue', 'slide-bottom.vue']
const USUAL_WIDTH = 980

function parserFor(head: Values, project: Project): Markdown {
  const own = [
    looseTags,
    linkComponent,
    markdownWithinTags((name) => !isHtml(name) || name === 'template'),
    lineRule('#slot', /^::\s*([\w.:-]+?)\s*::\s*$/),
    lineRule('#snippet', /^<<<\s*(\S.*)/),
  ]
  // MDC has attributes in braces, and components between `::name` and `::`.
  const mdc = [attributes, lineRule('#component', /^(:{2,}(?:[\w-]+(?:\[.*\])?(?:\{.*\})?)?)\s*$/)]
  return new Markdown(project, isOn(head.mdc ?? head.comark) ? [...own, ...mdc] : own)
}

/** A comment is a note only at the slide's end. */
function sectionOf({ content, position: start }: WrittenSlide, markdown: Markdown): Element {
  const last = /<!--((?:(?!<!--|-->).)*)-->\s*$/.exec(content.text)
  const section = element('section', start, markdown.tree(partOf(content, 0, last?.index)))
  if (!last) return section
  const { position } = partOf(content, last.index)
  section.children.push(note(markdown.indented(last[1] ?? '', position), position))
  return section
}

function readElements(section: Element, head: Values, markdown: Markdown): void {
  const { project } = markdown
  const drawn = new Set(
    elementsIn([section]).flatMap(({ name, children }) => (['svg', 'math'].includes(name) ? elementsIn(children) : [])),
  )
  rewrite(section, (each) => {
    // Markdown takes `<template #a>text</template>` for a paragraph.
    const parts = each.name === 'p' ? seenIn(each.children) : []
    if (parts.length > 0 && parts.every((part) => isNamed(part, 'template'))) return each.children
    if (drawn.has(each) || ['#comment', 'script', 'style'].includes(each.name)) return undefined
    // `$$ {1|3}` names the rows to highlight.
    if (each.name === '#math') each.children = [textOf(each.children).replace(/^\s*\{(?:[\d,|*-]|all)+\}[ \t]*\n/, '')]
    if (each.name !== '#component')
      return readCode(each, isOn(head.lineNumbers), markdown) ?? readComponent(each, project)
    const source = textOf(each.children)
    return /\w/.test(source)
      ? project.leftOut('this is a component, so only its content is kept', each.position, source)
      : []
  })
}

function slideOf(written: WrittenSlide, head: Values, markdown: Markdown): OldSlide {
  const values = { ...mappingOf(head.defaults), ...written.values }
  const section = sectionOf(written, markdown)
  readElements(section, head, markdown)
  applyLayout(section, values, markdown.project)
  // The others are UnoCSS's, and mean nothing without it.
  addClass(
    section,
    ...wordsIn(stringsOf(values.class).join(' ')).filter((name) => /^text-(?:left|center|right)$/.test(name)),
  )
  const transition = transitionOf(values.transition)
  addAttributes(section, {
    id: stringOf(values.routeAlias),
    'data-visibility': isOn(values.hide) || isOn(values.disabled) ? 'hidden' : undefined,
    'data-transition': transition === transitionOf(head.transition) ? undefined : transition,
  })
  return { section }
}

export const slidev: Dialect = {
  title: 'Slidev',
  isNamedBy: ({ values }, project) =>
    OWN_SETTINGS.some((name) => name in values) ||
    ['cover', 'intro', 'center'].includes(stringOf(values.layout) ?? '') ||
    Boolean(project.settings('package.json', 0)?.text.includes('"@slidev/cli"')),
  signs:
    /\n---\n(?:layout|src|transition|hide|disabled|clicks|level):|\bv-(?:clicks?|after|mark)\b|^::\w+::|magic-move|^```\w+ ?\{[^}]*\||^theme: *(?:seriph|apple-basic)/,

  read({ source, values: head, matter, body }, project) {
    project.roots.push(join(dirname(source.position.file), 'public'))
    const markdown = parserFor(head, project)
    const written = writtenSlidesOf(source, project)
    for (const layer of LAYERS.flatMap((name) => project.settings(name, 0) ?? []))
      project.warn('an import runs nothing, so what this file shows on each slide is left out', layer.position)

    const slides = written.map((each) => slideOf(each, head, markdown))
    const shown = slides.filter(({ section }) => !section.attributes['data-visibility'])
    const aspect = aspectOf(head.aspectRatio)
    const info = markdown.indented(stringOf(head.info) ?? '', (matter ?? body).position)
    return {
      // Hidden slides have no number.
      slides: slides.map((slide) => ({ ...slide, address: String(shown.indexOf(slide) + 1) })),
      meta: metaOf({ ...head, description: wordsIn(textOf(info)).join(' ') || undefined }),
      settings: {
        theme: head.colorSchema === 'dark' ? 'dark' : undefined,
        aspect,
        transition: transitionOf(head.transition),
      },
      stylesheets: STYLESHEETS.flatMap((name) => project.settings(name, 0) ?? []),
      areStylesScoped: true,
      pixel: (720 * (aspect ?? 16 / 9)) / (Number(head.canvasWidth) || USUAL_WIDTH),
    }
  },
}

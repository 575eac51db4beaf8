import { getDocumentProxy } from 'unpdf'

export async function readPdf(bytes) {
  const pdf = await getDocumentProxy(new Uint8Array(bytes))
  const pages = await Promise.all(Array.from({ length: pdf.numPages }, (_, index) => pdf.getPage(index + 1)))
  const textOf = async (page) =>
    (await page.getTextContent()).items
      .map(({ str }) => str)
      .join(' ')
      .replace(/\s+/g, ' ')
      .trim()
  const titles = (outline) => outline.flatMap(({ title, items }) => [title, ...titles(items)])
  return { pdf, pages, texts: await Promise.all(pages.map(textOf)), bookmarks: titles((await pdf.getOutline()) ?? []) }
}

/** The tags of each page as text, such as `Sect(H1(Tides) Figure[A wave])`. A language follows its tag after `@`. */
export function tagsOf({ pages }) {
  return Promise.all(
    pages.map(async (page) => {
      const texts = new Map()
      const open = []
      for (const item of (await page.getTextContent({ includeMarkedContent: true })).items) {
        const id = open.findLast(Boolean)
        if (item.type === 'endMarkedContent') open.pop()
        else if (item.type) open.push(item.id)
        else if (id) texts.set(id, (texts.get(id) ?? '') + item.str)
      }
      const written = ({ role, alt, lang, id, children = [] }) => {
        if (!role) return texts.get(id)?.trim() ?? ''
        const inside = children.map(written).filter(Boolean).join(' ')
        if (role === 'Root' || role === 'Document') return inside
        return `${role}${lang ? `@${lang}` : ''}${alt ? `[${alt}]` : `(${inside})`}`
      }
      return written(await page.getStructTree())
    }),
  )
}

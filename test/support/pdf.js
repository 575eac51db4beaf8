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

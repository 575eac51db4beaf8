import { type PDFDocument, PDFRawStream } from '@cantoo/pdf-lib'
import { key } from './objects.js'

export interface Metadata {
  title: string
  authors: string[]
  description?: string
  keywords?: string
}

const NAMESPACES = {
  dc: 'http://purl.org/dc/elements/1.1/',
  pdf: 'http://ns.adobe.com/pdf/1.3/',
  xmp: 'http://ns.adobe.com/xap/1.0/',
  pdfuaid: 'http://www.aiim.org/pdfua/ns/id/',
}
const CREATOR = 'crossdeck'

/** XML has no way to write most control characters. */
const escaped = (text: string) =>
  text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ').replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`)
const element = (name: string, content: string | undefined) => (content ? `<${name}>${content}</${name}>` : '')
const inAnyLanguage = (text: string) => element('rdf:Alt', `<rdf:li xml:lang="x-default">${escaped(text)}</rdf:li>`)

function xmpOf({ title, authors, description, keywords }: Metadata, conforms: boolean): string {
  const namespaces = Object.entries(NAMESPACES).map(([prefix, address]) => `xmlns:${prefix}="${address}"`)
  return [
    '<?xpacket begin="\ufeff" id="W5M0MpCehiHzreSzNTczkc9d"?>',
    '<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">',
    `<rdf:Description rdf:about="" ${namespaces.join(' ')}>`,
    element('dc:title', inAnyLanguage(title)),
    element('dc:creator', element('rdf:Seq', authors.map((name) => element('rdf:li', escaped(name))).join(''))),
    element('dc:description', description && inAnyLanguage(description)),
    element('pdf:Keywords', keywords && escaped(keywords)),
    element('xmp:CreatorTool', CREATOR),
    conforms ? element('pdfuaid:part', '1') : '',
    '</rdf:Description></rdf:RDF></x:xmpmeta>',
    '<?xpacket end="w"?>',
  ].join('\n')
}

/** Only a file that `conforms` says that it is PDF/UA. */
export function writeMetadata(pdf: PDFDocument, metadata: Metadata, conforms: boolean): void {
  const { title, authors, description, keywords } = metadata
  pdf.setTitle(title, { showInWindowTitleBar: true })
  pdf.setCreator(CREATOR)
  if (authors.length > 0) pdf.setAuthor(authors.join(', '))
  if (description) pdf.setSubject(description)
  if (keywords) pdf.setKeywords([keywords])
  const dict = pdf.context.obj({ Type: 'Metadata', Subtype: 'XML' })
  pdf.catalog.set(key('Metadata'), pdf.context.register(PDFRawStream.of(dict, Buffer.from(xmpOf(metadata, conforms)))))
}

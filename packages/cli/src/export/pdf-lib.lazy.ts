import { PDFDict, PDFDocument, PDFHexString, PDFName, PDFString } from '@cantoo/pdf-lib'

export default { PDFDict, PDFDocument, PDFHexString, PDFName, PDFString }

import { grayscale, PDFArray, PDFDict, PDFDocument, PDFHexString, PDFName, PDFString } from '@cantoo/pdf-lib'

export default { grayscale, PDFArray, PDFDict, PDFDocument, PDFHexString, PDFName, PDFString }

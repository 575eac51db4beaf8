import { parse } from '@retorquere/bibtex-parser'
// Its first stage, which reads no TeX and so takes a whole library in a moment. The package does not export that.
import { parse as parseEntries } from '../../node_modules/@retorquere/bibtex-parser/dist/esm/verbatim.js'

export default { parse, parseEntries }

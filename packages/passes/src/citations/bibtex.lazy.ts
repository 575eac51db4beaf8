import { parse } from '@retorquere/bibtex-parser'

export default { parse }

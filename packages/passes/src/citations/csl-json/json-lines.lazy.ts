export { visit as default } from 'jsonc-parser'

export { default } from 'embed:./browser/upstream.ts'

export { default } from 'embed:./browser/built-in.ts'

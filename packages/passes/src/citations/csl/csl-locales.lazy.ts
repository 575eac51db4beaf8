export { default } from 'embed:./locales.build.mjs'

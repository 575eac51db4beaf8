export { default } from 'embed:./code-themes.build.mjs'

export { default } from 'embed:./reveal-themes.build.mjs'

export { default } from 'embed:../../in-worker/plantuml.ts.gz'

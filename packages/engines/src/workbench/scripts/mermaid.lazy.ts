export { default } from 'embed:../../in-worker/mermaid/index.ts.gz'

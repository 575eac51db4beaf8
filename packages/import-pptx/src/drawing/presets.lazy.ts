// The standard's own definitions of its shapes, as one XML document.
export { default } from 'modern-openxml/presetShapeDefinitions'

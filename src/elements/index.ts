export * from '../generated/elements.js'

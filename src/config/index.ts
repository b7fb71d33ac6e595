export type { Catalogue, Messages } from '../i18n/messages.js'
export { KitProvider, type Settings } from './settings.js'

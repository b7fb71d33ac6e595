export type { OcticonName } from '../generated/octicons.js'
export { Icon as Octicon, type IconRef } from './icon.js'

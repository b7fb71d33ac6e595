import { en } from './en/index.js'
import type { Catalogue } from './messages.js'

/** The built-in strings, by language. All but the English ones are model-translated. */
export const catalogues: Readonly<Record<'en', Catalogue>> = { en }

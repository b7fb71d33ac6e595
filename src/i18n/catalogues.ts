import { ar } from './ar.js'
import { de } from './de.js'
import { en } from './en/index.js'
import { es } from './es.js'
import { fr } from './fr.js'
import { ja } from './ja.js'
import type { Catalogue, Messages } from './messages.js'
import { zh } from './zh.js'

type Translations = Record<'de' | 'es' | 'fr' | 'ja' | 'zh' | 'ar', Catalogue>

/** The built-in strings, by language. All but the English ones are model-translated. */
export const catalogues: Readonly<{ en: Messages } & Translations> = { en, de, es, fr, ja, zh, ar }

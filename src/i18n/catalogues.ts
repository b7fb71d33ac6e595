import { ar } from './ar.js'
import { de } from './de.js'
import { en } from './en/index.js'
import { es } from './es.js'
import { fr } from './fr.js'
import { ja } from './ja.js'
import type { Messages } from './messages.js'
import { zh } from './zh.js'

type Language = 'en' | 'de' | 'es' | 'fr' | 'ja' | 'zh' | 'ar'

/** The built-in strings, by language. All but the English ones are model-translated. */
export const catalogues: Readonly<Record<Language, Messages>> = { en, de, es, fr, ja, zh, ar }

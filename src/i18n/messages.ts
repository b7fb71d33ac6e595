import type { Message } from '../text/format.js'
import type { en } from './en/index.js'

type English = typeof en

/** Every visible or spoken string, by section. */
export type Messages = {
  [Section in keyof English]: {
    [Key in keyof English[Section]]: English[Section][Key] extends string ? string : Message
  }
}

/** Some of the strings. The rest come from English. */
export type Catalogue = { [Section in keyof Messages]?: Partial<Messages[Section]> }

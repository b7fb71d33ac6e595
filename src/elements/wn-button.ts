import { watchButtons } from '../components/button/busy.js'

if (globalThis.document) watchButtons()

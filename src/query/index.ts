export { fold } from '../text/fold.js'

export { Spinner, type SpinnerProps } from './spinner/view.js'

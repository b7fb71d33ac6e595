export { IconPicker, type IconPickerProps } from './view.js'

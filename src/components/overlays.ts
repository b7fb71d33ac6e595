export { Tooltip, type TooltipProps } from './tooltip/view.js'

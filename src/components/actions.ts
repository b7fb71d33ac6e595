export { Button, type ButtonProps, IconButton, type IconButtonProps } from './button/view.js'
export { Kbd, type KbdProps } from './kbd/view.js'

export { Button, type ButtonProps, IconButton, type IconButtonProps } from './button/view.js'

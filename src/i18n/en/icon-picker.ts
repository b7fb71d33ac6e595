export const iconPicker = {}

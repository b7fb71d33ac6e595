export const overlays = {}

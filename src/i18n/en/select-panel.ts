export const selectPanel = {}

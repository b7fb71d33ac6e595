export const filterInput = {}

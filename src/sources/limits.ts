export const PAGE_SIZE = 50
export const MAX_PAGE_SIZE = 1_000
export const MAX_SEARCH_LENGTH = 1_000
export const MAX_LOCAL_ROWS = 20_000
export const MAX_VALUES = 10_000

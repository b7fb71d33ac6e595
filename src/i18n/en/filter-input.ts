export const filterInput = {
  clear: 'Clear',
  search: 'Search',
  suggestions: 'Suggestions',
  suggestionCount: { one: '{count} suggestion', other: '{count} suggestions' },
  recent: 'Recent searches',
  clearRecent: 'Clear recent searches',
  stopRecent: 'Stop saving searches',
  resumeRecent: 'Save recent searches',
  failed: 'The results could not be updated. Press Enter to try again.',
  qualifiers: 'Qualifiers',
}

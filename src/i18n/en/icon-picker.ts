export const iconPicker = {
  title: 'Icon',
  search: 'Search icons',
  noResults: 'No icons found',
}

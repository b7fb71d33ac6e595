export const navigation = {
  pagination: 'Pagination',
  previous: 'Previous',
  next: 'Next',
  page: 'Page {page}',
  pageOf: 'Page {page} of {pages}',
  breadcrumbs: 'Breadcrumbs',
}

export { Accordion, AccordionItem, type AccordionItemProps, type AccordionProps } from './accordion/view.js'
export { type Breadcrumb, Breadcrumbs, type BreadcrumbsProps } from './breadcrumbs/view.js'
export { Pagination, type PaginationProps } from './pagination/view.js'

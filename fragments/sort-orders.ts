import type { Item } from 'winnow-ui'

export const sortOrders: Item[] = [
  { value: 'largest', label: 'Largest first', icon: 'sort-desc' },
  { value: 'smallest', label: 'Smallest first', icon: 'sort-asc' },
  { value: 'name', label: 'By name', icon: 'typography' },
]

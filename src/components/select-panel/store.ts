import { escapeHtml } from '../../html/escape.js'
import type { Item } from '../../sources/types.js'
import { groupedHtml, linkOf, rowHtml } from '../item-list/rows.js'
import { isBare, suitsBareRows } from './bare-rows.js'
import type { Contents, Plan } from './plan.js'
import type { SelectPanelProps } from './props.js'

/** The rows as checkboxes or radios: the whole control without scripts, and the element's store of rows with them. */
export function storeHtml(props: SelectPanelProps, plan: Plan, contents: Contents, noneLabel: string): string {
  const { name, form, disabled, required } = props
  const { picked, listed, unmatched } = contents
  const isSingle = plan.variant === 'single'
  const field = `${name ? ` name="${escapeHtml(name)}"` : ''}${form ? ` form="${escapeHtml(form)}"` : ''}`
  const input = (type: string, item: Item, state: string): string =>
    `<input type="${type}"${field} value="${escapeHtml(`${item.value}`)}"${state}${disabled ? ' disabled' : ''}>`

  function control(item: Item, isPicked: boolean): string {
    if (plan.variant === 'none') return ''
    const checked = isPicked ? ' checked' : ''
    // A link cannot show a checkbox, and a disabled checkbox is not submitted.
    if (linkOf(item)) return isPicked ? input(isSingle ? 'radio' : 'checkbox', item, ' checked hidden') : ''
    if (!item.disabled || disabled || (isSingle && isPicked))
      return input(isSingle ? 'radio' : 'checkbox', item, checked)
    return (
      input(isSingle ? 'radio' : 'checkbox', item, `${checked} disabled`) + (isPicked ? input('hidden', item, '') : '')
    )
  }

  // Picked rows lead, and groups gather their rows. `data-at` lets the browser restore the order that was given.
  const pickedItems = new Set(picked)
  const hasBareRows = plan.strategy === 'local' && plan.variant !== 'none' && suitsBareRows(listed)
  const places = new Map<Item, number>()
  if (picked.length > 0 || unmatched.length > 0 || hasBareRows) {
    let at = 0
    for (const item of new Set([...listed, ...picked])) places.set(item, at++)
  }
  const moved = (item: Item): string => ` data-at="${places.get(item)}"`
  const left = new Set(unmatched)
  const rest = places.size > 0 ? listed.filter((item) => !pickedItems.has(item) && !left.has(item)) : listed

  let html = picked.map((item) => rowHtml(item, control(item, true), moved(item))).join('')
  if (isSingle && !required && !listed.some((item) => item.value === '')) {
    const none = input('radio', { value: '', label: '' }, '')
    html += `<div class="wn-item wn-select-panel-none" data-wn="fallback"><label>${none}${escapeHtml(noneLabel)}</label></div>`
  }
  if (hasBareRows) {
    const row = (item: Item): string =>
      isBare(item)
        ? `<label>${control(item, false)}${escapeHtml(`${item.label}`)}</label>`
        : rowHtml(item, control(item, false), moved(item))
    html += `<div data-wn="bare">${rest.map(row).join('')}</div>`
  } else html += groupedHtml(rest, (item) => control(item, false))
  const hidden = unmatched.filter((item) => !pickedItems.has(item))
  return hidden.length > 0
    ? `${html}<div hidden>${hidden.map((item) => rowHtml(item, '', moved(item))).join('')}</div>`
    : html
}

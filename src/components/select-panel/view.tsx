import type { JSX } from 'hono/jsx/jsx-runtime'
import { withOwnSettings } from '../../config/own-settings.js'
import { useLocale, useMessages, useProps } from '../../config/settings.js'
import { type AttributeValue, classes, forward } from '../../html/attributes.js'
import { requireSafeUrl } from '../../html/url.js'
import { useField } from '../field/context.js'
import { PanelDialog } from './dialog-view.js'
import { Notice } from './notice.js'
import type { Panel } from './panel.js'
import { type Contents, contentsOf, loadContents, planOf } from './plan.js'
import type { SelectPanelProps } from './props.js'
import { ShowButton } from './show-button.js'
import { MARKER } from './submitted.js'

const GLOBAL_ATTRIBUTE = /-|^(?:id|lang|dir|role|hidden|inert|tabindex|translate|slot|style|form|required|disabled)$/
const SAVING_ATTRIBUTE = /^(?:data-)?hx-(?:get|post|put|patch|delete|action)$/

/** The app's attributes for the element. One that starts an htmx request brings the rest of what saving needs. */
function attributesOf(props: SelectPanelProps): Record<string, AttributeValue> {
  const given = Object.fromEntries(
    Object.entries(props).filter(([name, value]) => GLOBAL_ATTRIBUTE.test(name) && value !== undefined),
  )
  if (!Object.keys(given).some((name) => SAVING_ATTRIBUTE.test(name))) return given
  const defaults = {
    'hx-trigger': 'change',
    'hx-include': 'find .wn-select-panel-fields',
    // Each request carries the whole selection, so only the latest one needs to wait its turn.
    'hx-sync': 'this:queue last',
    'hx-swap': given['hx-target'] || given['data-hx-target'] ? undefined : 'none',
    'hx-status:4xx': 'swap:none',
    'hx-status:5xx': 'swap:none',
  }
  return { ...Object.fromEntries(Object.entries(defaults).filter(([name]) => !(`data-${name}` in given))), ...given }
}

function Host(panel: Panel): JSX.Element {
  const { props, plan, field, messages, locale } = panel
  const { name, form, disabled, src, createSrc, saveOn } = props
  const { results, resultsOf, count, checked, unchecked, create } = messages
  const isLocal = plan.strategy === 'local'
  return (
    <select-panel
      {...forward('SelectPanel', {
        ...attributesOf(props),
        id: field?.id ?? props.id,
        required: props.required,
        src: isLocal ? undefined : src,
      })}
      class={classes('wn-select-panel', props.classNames?.root, props.class)}
      data-name={name}
      data-fetch-strategy={plan.strategy}
      data-select-variant={plan.variant}
      data-max={plan.max}
      data-save-on={saveOn === 'change' ? undefined : saveOn}
      data-create-src={createSrc && requireSafeUrl('SelectPanel', 'createSrc', createSrc)}
      data-preload={props.preload ? '' : undefined}
      data-locale={locale}
      data-messages={JSON.stringify({ results, resultsOf, count, checked, unchecked, create })}
    >
      <ShowButton {...panel} />
      <Notice name="required" look="error">
        {messages.required}
      </Notice>
      <Notice name="unsaved" look="error" retry={{ action: 'resave', label: messages.retry }}>
        {messages.unsaved}
      </Notice>
      {/* After Back, Chromium restores a form only if its first two field names are unchanged, and the next ones change. */}
      <input type="hidden" name="_" disabled />
      <input type="hidden" name="_" disabled />
      <fieldset class="wn-select-panel-fields" disabled={disabled} data-wn="fields" hidden>
        <input
          type="hidden"
          form={form}
          {...(name && plan.max > 0 && props.marker !== false && { name: MARKER, value: name })}
        />
      </fieldset>
      <PanelDialog {...panel} />
      {plan.strategy === 'remote' && (
        <remote-input src={src} hidden>
          <input type="hidden" />
          <template />
        </remote-input>
      )}
    </select-panel>
  )
}

/**
 * A button that opens a searchable list, and a form control for what is picked in it.
 *
 * @example
 * <SelectPanel name="assignees" title="Assignees" selectVariant="multiple" src="/people" source={people} />
 */
export function SelectPanel(given: SelectPanelProps): JSX.Element {
  const scoped = withOwnSettings(SelectPanel, given)
  if (scoped) return scoped
  const configured = useProps('SelectPanel', given)
  const field = useField({ id: configured.id, name: configured.name, focusSuffix: '-button' })
  const props = { ...configured, required: configured.required || field?.required }
  const plan = planOf(props)
  // Random, because a page and the fragments that later join it may each hold a panel of the same name.
  const id = field?.id ?? props.id ?? `wn-${Math.random().toString(36).slice(2, 10)}`
  const idOf = (part: keyof Panel['ids']): string => props.attributes?.[part]?.id ?? `${id}-${part}`
  const ids = { dialog: idOf('dialog'), title: idOf('title'), subtitle: idOf('subtitle'), list: idOf('list') }
  const messages = { ...useMessages('common'), ...useMessages('selectPanel') }
  const locale = useLocale()

  const view = (contents: Contents): JSX.Element => (
    <Host {...{ props, plan, contents, id, ids, field, locale, messages }} />
  )
  return props.source ? loadContents(plan, props.source).then(view) : view(contentsOf(plan))
}

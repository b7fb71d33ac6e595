import { raw } from 'hono/html'
import type { JSX } from 'hono/jsx/jsx-runtime'
import { Icon } from '../../icons/icon.js'
import { MAX_SEARCH_LENGTH, PAGE_SIZE } from '../../sources/limits.js'
import { format } from '../../text/format.js'
import { Button, IconButton } from '../button/view.js'
import { Spinner } from '../spinner/view.js'
import { Notice } from './notice.js'
import { type Panel, partOf } from './panel.js'
import { storeHtml } from './store.js'
import { LAST_QUERY, NEW_QUERY, SEARCH } from './submitted.js'

const Quiet = ({ action, label }: { action: string; label: string }): JSX.Element => (
  <Button variant="invisible" size="small" data-wn={action}>
    {label}
  </Button>
)

function Header(panel: Panel): JSX.Element {
  const { props, plan, ids, messages } = panel
  const canClear = plan.variant === 'multiple' || (plan.variant === 'single' && !props.required)
  return (
    <div {...partOf(panel, 'header')}>
      <h2 {...partOf(panel, 'title')} id={ids.title}>
        {props.title}
      </h2>
      <span class="wn-select-panel-actions" data-wn="enhanced" hidden>
        {canClear && <Quiet action="clear" label={messages.clear} />}
        {props.selectAll && plan.variant === 'multiple' && <Quiet action="all" label={messages.selectAll} />}
      </span>
      <IconButton
        icon="x"
        label={messages.close}
        variant="invisible"
        size="small"
        command="close"
        commandfor={ids.dialog}
        data-wn="close"
      />
      {props.subtitle && (
        <div {...partOf(panel, 'subtitle')} id={ids.subtitle}>
          {props.subtitle}
        </div>
      )}
    </div>
  )
}

function Filter(panel: Panel): JSX.Element {
  const { props, plan, ids, messages } = panel
  const { roundTrip, name, form } = props
  const search = { type: 'submit', name: SEARCH, form, formmethod: 'post', formnovalidate: true } as const
  return (
    <div class="wn-select-panel-search" data-wn="enhanced" hidden={!roundTrip}>
      <Icon icon="search" />
      {plan.strategy === 'remote' && <Spinner size="small" label={null} />}
      <input
        aria-label={props.placeholder ?? messages.filter}
        {...partOf(panel, 'filter')}
        type="text"
        placeholder={props.placeholder ?? messages.placeholder}
        autocomplete="off"
        autocapitalize="off"
        spellcheck={false}
        maxlength={MAX_SEARCH_LENGTH}
        aria-controls={ids.list}
        aria-autocomplete="list"
        data-wn="filter"
        {...(roundTrip && { name: `${plan.query ? LAST_QUERY : NEW_QUERY}${name}`, form, disabled: props.disabled })}
        {...(plan.query !== undefined && { value: plan.query, autofocus: true })}
      />
      {roundTrip && (
        <>
          {/* Enter in any field presses the form's first submit button, so that one names no panel. */}
          {props.marker !== false && <button {...search} value="" data-wn="fallback" hidden />}
          <Button {...search} value={name} data-wn="fallback">
            {messages.search}
          </Button>
        </>
      )}
    </div>
  )
}

function Banners({ props, plan, messages, locale }: Panel): JSX.Element {
  const retry = { action: 'retry', label: messages.retry } as const
  return (
    <>
      {plan.strategy !== 'local' && (
        <>
          <Notice name="failed-later" look="banner" retry={retry}>
            {props.laterError ?? messages.failedLater}
          </Notice>
          <Notice name="signed-out" look="banner" retry={retry}>
            {messages.signedOut}
          </Notice>
        </>
      )}
      {plan.variant === 'multiple' && (
        <Notice name="max" look="banner">
          {format(messages.max, { count: plan.max }, locale)}
        </Notice>
      )}
      {props.createSrc && (
        <Notice name="uncreated" look="banner">
          {messages.uncreated}
        </Notice>
      )}
      <Notice name="unsaved" look="banner" retry={{ ...retry, action: 'resave' }}>
        {messages.unsaved}
      </Notice>
    </>
  )
}

function Body(panel: Panel): JSX.Element {
  const { props, plan, contents, ids, messages } = panel
  const noResults = props.noResultsLabel ?? messages.noResults
  return (
    <>
      <div
        {...partOf(panel, 'list')}
        id={ids.list}
        role="listbox"
        tabindex={props.showFilter === false ? 0 : -1}
        aria-labelledby={ids.title}
        aria-multiselectable={plan.variant === 'multiple' ? 'true' : undefined}
        data-layout={props.layout}
        data-wn="list"
        hidden
      >
        {props.createSrc && (
          <div class="wn-item" data-wn="create" hidden>
            <Icon icon="plus" />
            <span class="wn-item-label" />
          </div>
        )}
      </div>
      {/* biome-ignore lint/a11y/useSemanticElements: a fieldset does not scroll or flex alike in all browsers */}
      <div class="wn-select-panel-store" role="group" aria-labelledby={ids.title} data-wn="store">
        {raw(storeHtml(props, plan, contents, messages.none))}
        {contents.listed.length === contents.unmatched.length && (
          <div class="wn-select-panel-state" data-wn="fallback">
            {plan.strategy === 'local' || props.source ? noResults : messages.needsScripts}
          </div>
        )}
      </div>
      <Notice name="empty" look="state">
        {noResults}
      </Notice>
      {plan.strategy !== 'local' && (
        <>
          <Notice name="loading" look="state" visual={<Spinner label={null} />}>
            {props.loadingLabel ?? messages.loading}
          </Notice>
          <Notice
            name="failed"
            look="state"
            visual={<Icon icon="alert" size={24} />}
            retry={{ action: 'retry', label: messages.retry }}
          >
            {props.firstLoadError ?? messages.failed}
          </Notice>
        </>
      )}
    </>
  )
}

function Footer(panel: Panel): JSX.Element {
  const { props, ids, messages } = panel
  return (
    <div {...partOf(panel, 'footer')}>
      {props.footer}
      {props.saveOn === 'button' && (
        <span class="wn-select-panel-actions">
          <span data-wn="enhanced" hidden>
            <Button variant="default" size="small" data-wn="cancel">
              {messages.cancel}
            </Button>
          </span>
          <Button variant="primary" size="small" command="close" commandfor={ids.dialog} data-wn="save">
            {messages.save}
          </Button>
        </span>
      )}
    </div>
  )
}

export function PanelDialog(panel: Panel): JSX.Element {
  const { props, plan, contents, ids } = panel
  return (
    <dialog
      {...partOf(panel, 'dialog')}
      id={ids.dialog}
      open={!props.disabled && (props.openOnLoad || plan.query !== undefined)}
      closedby="any"
      aria-labelledby={ids.title}
      aria-describedby={props.subtitle ? ids.subtitle : undefined}
      data-size={props.size}
      data-long={props.layout !== 'grid' && contents.listed.length > PAGE_SIZE ? '' : undefined}
      data-side={plan.side}
      data-align={props.anchorAlign}
      data-wn="dialog"
    >
      <Header {...panel} />
      {props.showFilter !== false && <Filter {...panel} />}
      <Banners {...panel} />
      <Body {...panel} />
      {(props.footer || props.saveOn === 'button') && <Footer {...panel} />}
      <div class="wn-sr-only" role="status" aria-live="polite" data-wn="status" />
    </dialog>
  )
}

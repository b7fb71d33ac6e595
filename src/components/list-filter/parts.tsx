import type { JSX } from 'hono/jsx/jsx-runtime'
import { classes } from '../../html/attributes.js'
import { Icon, type IconRef } from '../../icons/icon.js'
import { MAX_SEARCH_LENGTH } from '../../sources/limits.js'

interface BarFieldProps {
  label: string
  icon: IconRef
  region: string
  keys: string | undefined
  placeholder: string | undefined
  class: string | undefined
}

// An empty `form` names no form, so one around the bar neither submits nor resets its fields.
const OF_NO_FORM = { form: '', autocomplete: 'off' }

export const BarField = ({ label, icon, region, keys, placeholder, class: extra }: BarFieldProps): JSX.Element => (
  <span class="wn-input-wrapper">
    <Icon icon={icon} />
    <input
      class={classes('wn-input wn-bar-text', extra)}
      type="search"
      aria-label={label}
      aria-controls={region}
      aria-keyshortcuts={keys}
      placeholder={placeholder ?? label}
      maxlength={MAX_SEARCH_LENGTH}
      autocapitalize="off"
      spellcheck={false}
      {...OF_NO_FORM}
    />
  </span>
)

interface BarOptionProps {
  part: string
  label: string
  checked: boolean | undefined
  hidden?: boolean
}

export const BarOption = ({ part, label, checked, hidden }: BarOptionProps): JSX.Element => (
  <label class="wn-bar-option" hidden={hidden}>
    <input class={`wn-bar-${part}`} type="checkbox" checked={checked} {...OF_NO_FORM} />
    {label}
  </label>
)

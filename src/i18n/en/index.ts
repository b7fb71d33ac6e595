import { query } from '../../query/messages.js'
import { common } from './common.js'
import { display } from './display.js'
import { filterInput } from './filter-input.js'
import { forms } from './forms.js'
import { iconPicker } from './icon-picker.js'
import { navigation } from './navigation.js'
import { overlays } from './overlays.js'
import { patterns } from './patterns.js'
import { selectPanel } from './select-panel.js'

export const en = {
  common,
  selectPanel,
  filterInput,
  query,
  iconPicker,
  forms,
  overlays,
  display,
  navigation,
  patterns,
}

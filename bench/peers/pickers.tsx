import { html } from 'hono/html'
import { Assets, render, SelectPanel } from 'winnow-ui'
import { pageHtml } from '../support/browser.js'
import type { Option } from '../support/cities.js'
import type { Entrant } from '../support/types.js'

/** A page with one multiple picker, and the selectors that drive it. */
export interface Picker extends Entrant {
  page(options: Option[]): Promise<string>
  opener: string
  filter: string
  list: string
  rows: string
}

const files = (script: string, ...styles: string[]): string =>
  `${styles.map((path) => `<link rel="stylesheet" href="/node_modules/${path}">`).join('')}<script src="/node_modules/${script}"></script>`

const select = (options: Option[]): unknown =>
  html`<select name="cities" multiple>${options.map(({ value, label }) => html`<option value="${value}">${label}</option>`)}</select>`

// Otherwise the browser may lay out thousands of options that a script is about to replace.
const HIDE_SELECT = '<style>select { display: none !important }</style>'

const enhancedSelect = (head: string, options: Option[], script: string): string =>
  pageHtml(
    head + HIDE_SELECT,
    `<form>${select(options)}</form><script>const select = document.querySelector('select');${script}</script>`,
  )

const winnow: Picker = {
  name: 'Winnow',
  role: 'winnow',
  page: async (options) =>
    pageHtml(
      await render(<Assets />),
      `<form>${await render(<SelectPanel name="cities" title="Cities" selectVariant="multiple" items={options} />)}</form>`,
    ),
  opener: '[data-wn=show]',
  filter: '[data-wn=filter]',
  list: '[data-wn=list]',
  rows: '[data-wn=list] [role=option]',
}

// Primer's templates need Rails. This is the least markup that its element and styles need, without a row's tick icon.
const primerPanel = (options: Option[]): unknown => html`
<select-panel id="p" data-select-variant="multiple" anchor-align="start" anchor-side="outside-bottom">
  <button id="p-button" type="button" class="Button Button--secondary Button--medium" aria-controls="p-dialog">Cities</button>
  <dialog id="p-dialog" class="Overlay Overlay-whenNarrow Overlay--size-small-portrait" style="position: absolute" data-target="select-panel.dialog">
    <div class="Overlay-header">
      <h1 class="Overlay-title">Cities</h1>
      <input type="search" class="FormControl-input" autofocus data-target="select-panel.filterInputTextField">
    </div>
    <div class="Overlay-body">
      <live-region data-target="select-panel.liveRegion"></live-region>
      <div data-fetch-strategy="local" data-target="select-panel.list">
        <ul role="listbox" class="ActionListWrap">${options.map(
          ({ value, label }) =>
            html`<li role="none" class="ActionListItem"><button type="button" role="option" aria-selected="false" tabindex="-1" data-value="${value}" class="ActionListContent"><span class="ActionListItem-label">${label}</span></button></li>`,
        )}</ul>
        <div data-target="select-panel.noResults" hidden>No results</div>
      </div>
    </div>
  </dialog>
</select-panel>`

const PRIMER = '@primer/view-components/app/assets'

const primer: Picker = {
  name: 'Primer',
  role: 'peer',
  page: async (options) =>
    pageHtml(
      files(`${PRIMER}/javascripts/primer_view_components.js`, `${PRIMER}/styles/primer_view_components.css`).replace(
        '<script',
        '<script defer',
      ),
      `<form>${primerPanel(options)}</form>`,
    ),
  opener: '#p-button',
  filter: 'input[type=search]',
  list: '.ActionListWrap',
  rows: '.ActionListItem:not([hidden])',
}

const TOM_FILES = files('tom-select/dist/js/tom-select.base.min.js', 'tom-select/dist/css/tom-select.min.css')
const TOM_SETTINGS = 'maxOptions: 50, refreshThrottle: 0'

const tomSelect: Picker = {
  name: 'Tom Select',
  role: 'peer',
  page: async (options) => enhancedSelect(TOM_FILES, options, `new TomSelect(select, { ${TOM_SETTINGS} })`),
  opener: '.ts-control',
  filter: '.ts-control input',
  list: '.ts-dropdown-content',
  rows: '.ts-dropdown-content .option',
}

/** Like Winnow's, this page has a control before its script runs. */
const tomSelectShown: Picker = {
  ...tomSelect,
  name: 'Tom Select, select shown',
  role: 'reference',
  page: async (options) => (await tomSelect.page(options)).replace(HIDE_SELECT, ''),
}

/** Its page has no control without scripts, so it does a smaller job than the rest. */
const tomSelectFromJson: Picker = {
  ...tomSelect,
  name: 'Tom Select from JSON',
  role: 'reference',
  async page(options) {
    const data = JSON.stringify(options.map(({ value, label }) => ({ value, text: label })))
    return enhancedSelect(TOM_FILES, [], `new TomSelect(select, { ${TOM_SETTINGS}, options: ${data} })`)
  },
}

const choices: Picker = {
  name: 'Choices',
  role: 'peer',
  page: async (options) =>
    enhancedSelect(
      // Its substring build, which searches much faster than its default, fuzzy one.
      files(
        'choices.js/public/assets/scripts/choices.search-kmp.min.js',
        'choices.js/public/assets/styles/choices.min.css',
      ),
      options,
      "new Choices(select, { renderChoiceLimit: 50, searchResultLimit: 50, shouldSort: false, searchFields: ['label'] })",
    ),
  opener: '.choices__inner',
  filter: '.choices__input--cloned',
  list: '.choices__list--dropdown',
  rows: '.choices__list--dropdown [role=option]',
}

const slimSelect: Picker = {
  name: 'Slim Select',
  role: 'peer',
  page: async (options) =>
    enhancedSelect(
      files('slim-select/dist/slimselect.js', 'slim-select/dist/slimselect.css'),
      options,
      // No setting turns off its wait of 100 ms after a key, so its handler is replaced.
      `const slim = new SlimSelect({ select });
      document.querySelector('.ss-search input').oninput = (event) => slim.search(event.target.value)`,
    ),
  opener: '.ss-main',
  filter: '.ss-search input',
  list: '.ss-list',
  rows: '.ss-option',
}

export const pickers: Picker[] = [winnow, primer, tomSelect, choices, slimSelect, tomSelectShown, tomSelectFromJson]

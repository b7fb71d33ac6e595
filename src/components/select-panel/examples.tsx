import { Hono } from 'hono'
import type { JSX } from 'hono/jsx/jsx-runtime'
import { fragment, fragmentResponse, IconButton, Item, ItemList, listSource, SelectPanel } from 'winnow-ui'

const labels = [
  { value: 'bug', label: 'bug', color: 'd73a4a', description: 'Something is broken' },
  { value: 'docs', label: 'docs', color: '0075ca', description: 'The manual needs work' },
  { value: 'feature', label: 'feature', color: 'a2eeef', description: 'Something new' },
  { value: 'good first issue', label: 'good first issue', color: '7057ff', description: 'A place to start' },
  { value: 'wontfix', label: 'wontfix', color: 'ffffff', description: 'No longer given out', disabled: true },
]

const zones = listSource(
  Intl.supportedValuesOf('timeZone').map((zone) => ({
    value: zone,
    label: zone.slice(zone.lastIndexOf('/') + 1).replaceAll('_', ' '),
    group: zone.split('/')[0],
  })),
)

export const routes = new Hono().get('/zones', fragment(zones)).post('/labels', async (c) => {
  const label = String((await c.req.formData()).get('label'))
  return fragmentResponse(<ItemList items={[{ value: label, label, color: 'ededed' }]} />)
})

/** One of a few */
export const Local = (): JSX.Element => (
  <SelectPanel name="order" title="Sort" value="Newest" showFilter={false} size="auto" required>
    <Item>Newest</Item>
    <Item>Oldest</Item>
    <Item>Most commented</Item>
  </SelectPanel>
)

/** Several, searched on the server */
export const Remote = (): JSX.Element => (
  <SelectPanel
    name="zones"
    title="Time zones"
    subtitle="Up to three"
    selectVariant="multiple"
    max={3}
    src="/examples/select-panel/zones"
    source={zones}
    value={['Europe/Oslo']}
  />
)

/** Loaded once, then filtered in the browser */
export const EventuallyLocal = (): JSX.Element => (
  <SelectPanel
    name="zone"
    title="Time zone"
    fetchStrategy="eventually-local"
    src="/examples/select-panel/zones"
    source={zones}
  />
)

/** An icon button, Select all, Create, and Save and Cancel */
export const Labels = (): JSX.Element => (
  <SelectPanel
    name="issue-labels"
    title="Apply labels"
    selectVariant="multiple"
    items={labels}
    value={['bug']}
    showButton={<IconButton icon="gear" label="Edit labels" />}
    createSrc="/examples/select-panel/labels"
    saveOn="button"
    selectAll
  />
)

/** A list of links */
export const Links = (): JSX.Element => (
  <SelectPanel title="Jump to" selectVariant="none">
    <Item href="#keys" icon="command-palette">
      Keys
    </Item>
    <Item href="#without-scripts" icon="code">
      Without scripts
    </Item>
  </SelectPanel>
)

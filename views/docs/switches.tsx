import type { JSX } from 'hono/jsx/jsx-runtime'
import { Button, type OcticonName, SelectPanel } from 'winnow-ui'
import { CHOICES, type Switches as Chosen } from '../../server/docs/switches.js'

interface Menu {
  name: keyof Chosen
  title: string
  icon: OcticonName
  labelOf(value: string): string
}

const languages = new Intl.DisplayNames('en', { type: 'language' })
const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1)

const MENUS: Menu[] = [
  { name: 'theme', title: 'Theme', icon: 'paintbrush', labelOf: (name) => capitalised(name.replaceAll('_', ' ')) },
  { name: 'locale', title: 'Language', icon: 'globe', labelOf: (tag) => languages.of(tag) ?? tag },
  { name: 'width', title: 'Width', icon: 'devices', labelOf: (width) => (width === 'full' ? 'Full' : `${width} px`) },
]

/** Each choice is a link to this page with one switch set, so none needs a script. */
export function Switches({ switches, url }: { switches: Chosen; url: string }): JSX.Element {
  function hrefWith(name: keyof Chosen, value: string): string {
    const query = new URL(url).searchParams.get('q')
    return `?${new URLSearchParams({ ...(query && query.length < 200 && { q: query }), [name]: value })}`
  }
  const isOn = switches.scripts === 'on'
  return (
    <div class="manual-switches">
      {MENUS.map(({ name, title, icon, labelOf }) => (
        <SelectPanel
          id={`manual-${name}`}
          title={title}
          subtitle={name === 'theme' ? undefined : 'Of the examples'}
          selectVariant="none"
          showFilter={false}
          size="auto"
          anchorAlign="end"
          showButton={
            <Button icon={icon} size="small" aria-label={`${title}: ${labelOf(switches[name])}`}>
              {labelOf(switches[name])}
            </Button>
          }
          items={CHOICES[name].map((value) => ({
            value,
            label: labelOf(value),
            href: hrefWith(name, value),
            trailingIcon: value === switches[name] ? 'check' : undefined,
          }))}
        />
      ))}
      <Button
        href={hrefWith('scripts', isOn ? 'off' : 'on')}
        icon={isOn ? 'code' : 'circle-slash'}
        size="small"
        title={isOn ? 'Turn scripts off' : 'Turn scripts on'}
      >
        Scripts: {switches.scripts}
      </Button>
    </div>
  )
}

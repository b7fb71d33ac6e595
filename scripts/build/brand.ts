// An app's `--wn-accent`, `--wn-primary`, `--wn-radius` and `--wn-font` reach every token that they should through
// the shades below. While an app sets none, each shade is invalid, and a token falls back to its theme's value.

/** Black or white, whichever has more contrast on `colour`. `y` is relative luminance, and the two tie at 0.179. */
const inkOn = (colour: string): string =>
  `color(from color(from ${colour} xyz 0 clamp(0,(.179 - y)*1e5,1) 0) xyz calc(y*.9505) y calc(y*1.089))`

const tint = (colour: string, percent: number): string => `color-mix(in srgb,${colour} ${percent}%,#0000)`

/** Moves away from the text's colour, so a pressed button never loses contrast. */
const pressed = (percent: number): string =>
  `color-mix(in srgb,var(--wn-brand-primary),rgb(from var(--wn-brand-ink) calc(255 - r) calc(255 - r) calc(255 - r)) ${percent}%)`

export const shades: Record<string, string> = {
  '--wn-brand-text': 'light-dark(lch(from var(--wn-accent) min(l,38) c h),lch(from var(--wn-accent) max(l,70) c h))',
  // White text and marks stand on it, in both schemes.
  '--wn-brand-fill': 'lch(from var(--wn-accent) min(l,46) c h)',
  '--wn-brand-wash': tint('var(--wn-accent)', 12),
  '--wn-brand-line': tint('var(--wn-accent)', 40),
  '--wn-brand-primary': 'var(--wn-primary,var(--wn-accent))',
  '--wn-brand-ink': inkOn('var(--wn-brand-primary)'),
  '--wn-brand-hover': pressed(10),
  '--wn-brand-active': pressed(20),
  '--wn-brand-disabled': tint('var(--wn-brand-primary)', 50),
  '--wn-brand-small': 'calc(var(--wn-radius)/2)',
  '--wn-brand-large': 'calc(var(--wn-radius)*2)',
}

const SOURCES: [token: RegExp, source: string][] = [
  [/^--(fgColor-accent|fgColor-link|borderColor-accent-emphasis|focus-outline-color)$/, '--wn-brand-text'],
  [/^--(bgColor-accent-emphasis|control-checked-(bg|border)Color-(rest|hover|active))$/, '--wn-brand-fill'],
  [/^--(bgColor-accent-muted|selection-bgColor)$/, '--wn-brand-wash'],
  [/^--borderColor-accent-muted$/, '--wn-brand-line'],
  [/^--button-primary-bgColor-rest$/, '--wn-brand-primary'],
  [/^--button-primary-bgColor-hover$/, '--wn-brand-hover'],
  [/^--button-primary-bgColor-active$/, '--wn-brand-active'],
  [/^--button-primary-(bg|border)Color-disabled$/, '--wn-brand-disabled'],
  [/^--button-primary-(fg|icon)Color-rest$/, '--wn-brand-ink'],
  [/^--borderRadius-small$/, '--wn-brand-small'],
  [/^--borderRadius-medium$/, '--wn-radius'],
  [/^--borderRadius-large$/, '--wn-brand-large'],
  [/^--fontStack-(sansSerif|sansSerifDisplay|system)$/, '--wn-font'],
]

/** A token's value, behind the brand's if the brand has a say in it. */
export function branded(token: string, value: string): string {
  const source = SOURCES.find(([pattern]) => pattern.test(token))?.[1]
  return source ? `var(${source},${value})` : value
}

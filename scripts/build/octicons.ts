import { readFileSync } from 'node:fs'
import { creditOf, spriteFile } from '../../src/icons/files.js'
import type { IconData, IconPack } from '../../src/icons/types.js'
import { write } from './files.js'

const PRIMER = 'node_modules/@primer/octicons'

interface PrimerIcon {
  keywords: string[]
  heights: Record<string, { width: number; path: string }>
}

function readPack(): IconPack {
  const { version, license } = JSON.parse(readFileSync(`${PRIMER}/package.json`, 'utf8'))
  const data: Record<string, PrimerIcon> = JSON.parse(readFileSync(`${PRIMER}/build/data.json`, 'utf8'))
  const icons = Object.entries(data).map(([name, { keywords, heights }]) => ({
    pack: 'octicon',
    name,
    keywords,
    drawings: Object.entries(heights).map(([height, { width, path }]) => ({
      width,
      height: Number(height),
      body: path,
    })),
  }))
  return { format: 1, id: 'octicon', title: 'Octicons', version, license, icons }
}

function writeModule(icon: IconData, credit: string): void {
  const component = `${icon.name.replace(/(?:^|-)(\w)/g, (_, letter: string) => letter.toUpperCase())}Icon`
  write(
    `dist/octicons/${icon.name}.js`,
    `// ${credit}
import { iconComponent } from '../icons/standalone.js'
const icon = ${JSON.stringify({ ...icon, keywords: undefined })}
export default icon
export const ${component} = /* @__PURE__ */ iconComponent(icon)\n`,
  )
  write(
    `dist/octicons/${icon.name}.d.ts`,
    `declare const icon: import('../icons/types.js').IconData
export default icon
export declare const ${component}: import('../icons/standalone.js').IconComponent\n`,
  )
}

/** Turns Primer's icon data into the built-in pack, a module for each icon, and a sprite for `<svg-icon>`. */
export function buildOcticons(): void {
  const pack = readPack()
  write(
    'src/generated/octicons.ts',
    `import type { IconPack } from '../icons/types.js'
export type OcticonName = ${pack.icons.map(({ name }) => `'${name}'`).join(' | ')}
/** The built-in pack. Register it again to change how Octicons are delivered. */
export const octiconPack: IconPack = ${JSON.stringify(pack)}\n`,
  )
  for (const icon of pack.icons) writeModule(icon, creditOf(pack))
  write('public/octicons.svg', spriteFile(pack))
}

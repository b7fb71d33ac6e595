import { drawingName } from '../icons/drawing.js'
import {
  aspectOf,
  creditOf,
  type DrawingUrl,
  drawingsOf,
  fileUrl,
  spriteFile,
  stylesheet,
  svgFile,
  svgPath,
} from '../icons/files.js'
import type { IconPack } from '../icons/types.js'
import { PREVIEW_CSS, previewPage } from './preview.js'

const dataUrl: DrawingUrl = (icon, drawing) => `data:image/svg+xml,${encodeURIComponent(svgFile(icon, drawing))}`

function sassModule(pack: IconPack): string {
  const entries = drawingsOf(pack).map(
    ([icon, drawing]) =>
      `  "${drawingName(icon, drawing)}": ("${fileUrl(icon, drawing)}", ${aspectOf(drawing)}, ${drawing.multicolor === true}),`,
  )
  return `// ${creditOf(pack)}
@use "sass:list";
@use "sass:map";

// The URL of this folder, as the compiled stylesheet sees it.
$path: "." !default;

// For each name: its file, its width over its height, and whether it has colours of its own.
$-icons: (
${entries.join('\n')}
);

// Draws an icon. Include it in ::before or ::after.
@mixin icon($name, $size: 1em, $color: currentColor) {
  $icon: map.get($-icons, "#{$name}");
  @if not $icon {
    @error 'There is no icon "#{$name}" in ${pack.id}.';
  }
  $picture: url("#{$path}/#{list.nth($icon, 1)}") center / contain no-repeat;
  content: "";
  display: inline-block;
  flex: none;
  width: $size * list.nth($icon, 2);
  height: $size;
  vertical-align: -0.125em;
  print-color-adjust: exact;
  @if list.nth($icon, 3) {
    background: $picture;
  } @else {
    background: $color;
    mask: $picture;
    forced-color-adjust: none;
    forced-color-adjust: preserve-parent-color;
  }
}
`
}

function indexTypes({ id, icons, aliases = {} }: IconPack): string {
  const names = [...icons.map(({ name }) => name), ...Object.keys(aliases)]
  return `import type { IconPack } from 'winnow-ui'

export type IconName =
${names.map((name) => `  | '${id}:${name}'`).join('\n')}

declare const pack: IconPack
export default pack
`
}

/** What `winnow icons build` writes, by path. pack.json comes first: it tells a later build which files are ours. */
export function packFiles(pack: IconPack, dataUrls = false): Map<string, string> {
  const credit = `// ${creditOf(pack)}\n`
  const json = JSON.stringify(pack)
  const files = new Map([
    ['pack.json', `${json}\n`],
    ['index.js', `${credit}export default ${json}\n`],
    ['index.d.ts', indexTypes(pack)],
    ['sprite.svg', spriteFile(pack)],
    ['icons.css', stylesheet(pack, dataUrls ? dataUrl : fileUrl)],
    ['_icons.scss', sassModule(pack)],
    ['preview.html', previewPage(pack)],
    ['preview.css', PREVIEW_CSS],
  ])
  for (const icon of pack.icons) {
    files.set(`icons/${icon.name}.js`, `${credit}export default ${JSON.stringify({ ...icon, keywords: undefined })}\n`)
    files.set(`icons/${icon.name}.d.ts`, "declare const icon: import('winnow-ui').IconData\nexport default icon\n")
  }
  for (const [icon, drawing] of drawingsOf(pack)) files.set(svgPath(icon, drawing), `${svgFile(icon, drawing)}\n`)
  return files
}

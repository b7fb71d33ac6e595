// One picture, a frame with a hole above a line, written in the manner of each editor.
const FRAME = 'M3 3h18v12H3zM7 7v4h10V7z'
const LINE = 'M3 20L12 17L21 20'
const SVG = 'http://www.w3.org/2000/svg'
const XLINK = 'http://www.w3.org/1999/xlink'

const shapes = (color) =>
  `<path d="${FRAME}" fill="${color}"/><path d="${LINE}" fill="none" stroke="${color}" stroke-width="2"/>`
const titled = `<svg xmlns="${SVG}" viewBox="0 0 24 24"><title>Café</title>${shapes('#123456')}</svg>`
const declared = (encoding) => `<?xml version="1.0" encoding="${encoding}"?>\r\n${titled}`

export const clean = `<svg xmlns="${SVG}" viewBox="0 0 24 24">${shapes('#000')}</svg>`

export const exported: Record<string, string | Buffer> = {
  figma: `<svg width="24" height="24" viewBox="0 0 24 24" fill="none" xmlns="${SVG}">
<g clip-path="url(#clip0_12_34)">
<mask id="mask0_1_2" style="mask-type:alpha" maskUnits="userSpaceOnUse" x="0" y="0" width="24" height="24"><rect width="24" height="24" fill="#D9D9D9"/></mask>
<g mask="url(#mask0_1_2)">
<path fill-rule="evenodd" clip-rule="evenodd" d="M3 3H21V15H3V3ZM7 7H17V11H7V7Z" fill="#1C1B1F" style="fill:#1C1B1F;fill:color(display-p3 0.11 0.10 0.12);fill-opacity:1;"/>
<path d="${LINE}" stroke="var(--stroke-0, #1C1B1F)" stroke-width="2"/>
</g></g>
<defs><clipPath id="clip0_12_34"><rect width="24" height="24" fill="white"/></clipPath></defs>
</svg>`,

  illustrator: `<?xml version="1.0" encoding="utf-8"?>
<!-- Generator: Adobe Illustrator, it's an export -->
<!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "http://www.w3.org/Graphics/SVG/1.1/DTD/svg11.dtd" [
  <!ENTITY ns_svg "${SVG}">
  <!ENTITY ns_ai "http://ns.adobe.com/AdobeIllustrator/10.0/">
  <!ENTITY st2 "stroke-width:2;">
]>
<svg version="1.1" id="Layer_1" xmlns:i="&ns_ai;" xmlns="&ns_svg;" xmlns:xlink="${XLINK}" x="0px" y="0px" viewBox="0 0 24 24" style="enable-background:new 0 0 24 24;" xml:space="preserve">
<style type="text/css"><![CDATA[
  .st0{fill:#231F20;}
  .st1,.unused{fill:none;stroke:#231F20;stroke-miterlimit:10;}
  .st3{display:none;}
  body{display:none}
]]></style>
<switch>
<foreignObject requiredExtensions="&ns_ai;" x="0" y="0" width="1" height="1"><i:pgfRef xlink:href="#adobe_illustrator_pgf"/></foreignObject>
<g i:extraneous="self">
<rect class="st3" width="24" height="24" fill="#f00"/>
<path class="st0" fill="#0f0" d="${FRAME}"/><path class="st1" style="&st2;" d="${LINE}"/>
</g>
</switch>
<i:pgf id="adobe_illustrator_pgf"><![CDATA[ eJzs ]]></i:pgf>
</svg>`,

  inkscape: `<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<svg width="6.35mm" height="6.35mm" viewBox="0 0 6.35 6.35" id="svg5" inkscape:version="1.3" sodipodi:docname="frame.svg"
  xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape" xmlns:sodipodi="http://sodipodi.sourceforge.net/DTD/sodipodi-0.dtd"
  xmlns="${SVG}" xmlns:svg="${SVG}" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <sodipodi:namedview id="namedview7" pagecolor="#ffffff"/>
  <metadata><rdf:RDF/></metadata>
  <g inkscape:label="Layer 1" inkscape:groupmode="layer" transform="scale(0.26458333)">
    <path style="color:#222222;fill:currentColor;stroke:#ff0000;stroke-width:0;-inkscape-stroke:none;font-family:'a;b'" d="${FRAME}"/>
    <path style="fill:#00ff00;fill-opacity:0;stroke:rgb(34, 34, 34);stroke-width:2px" d="${LINE}"/>
  </g>
</svg>`,

  sketch: `<?xml version="1.0" encoding="UTF-8"?>
<svg width="24px" height="24px" viewBox="0 0 24 24" version="1.1" xmlns="${SVG}" xmlns:xlink="${XLINK}">
  <title>Icons/Frame</title><desc>Created with Sketch.</desc>
  <defs><path d="${FRAME}" id="Tracé 1"></path></defs>
  <g id="Page-1" stroke="none" stroke-width="1" fill="none" fill-rule="evenodd">
    <mask id="mask-2" fill="white"><use xlink:href="#Trac%C3%A9%201"></use></mask>
    <g mask="url(#mask-2)" fill="#4A4A4A"><rect width="24" height="24"></rect></g>
    <polyline stroke="#4A4A4A" stroke-width="2" points="3 20 12 17 21 20"></polyline>
  </g>
</svg>`,

  'a prefixed namespace': `<s:svg xmlns:s="${SVG}" viewBox="0,0,24,24">${shapes('navy').replaceAll('<path', '<s:path')}</s:svg>`,
  'no namespace': `<svg viewBox="0 0 24 24">${shapes('navy')}</svg>`,
  'no viewBox': `<svg xmlns="${SVG}" width="24px" height="24px">${shapes('#333')}</svg>`,
  'a width alone': `<svg xmlns="${SVG}" width="24px">${shapes('#333')}</svg>`,
  'a size in its style': `<svg xmlns="${SVG}" style="width:24px;height:24px">${shapes('#333')}</svg>`,
  'points and no viewBox': `<svg xmlns="${SVG}" width="18pt" height="18pt">${shapes('#333')}</svg>`,
  'a CSS transform': `<svg xmlns="${SVG}" viewBox="10 0 24 24"><g style="transform:translateX(10px)">${shapes('red')}</g></svg>`,
  'a byte-order mark': `\ufeff${titled}`,
  'UTF-16': Buffer.from(`\ufeff${declared('UTF-16')}`, 'utf16le'),
  'big-endian UTF-16 with no mark': Buffer.from(declared('UTF-16'), 'utf16le').swap16(),
  'UTF-8 that says it is UTF-16': declared('utf-16'),
  'declared Latin-1': Buffer.from(declared('ISO-8859-1'), 'latin1'),
  'undeclared Latin-1': Buffer.from(titled, 'latin1'),
}

exported['UTF-8 with a stray byte'] = Buffer.concat([
  Buffer.from(exported.sketch),
  Buffer.from('<!-- \xe9 -->', 'latin1'),
])

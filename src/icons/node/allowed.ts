const words = (text: string): Set<string> => new Set(text.trim().split(/\s+/))

export const SHAPES = words('path rect circle ellipse line polyline polygon text tspan textPath')

/** Elements that only draw. Any other is removed, with what is in it. */
export const ELEMENTS = words(`
  ${[...SHAPES].join(' ')} svg g defs symbol use image linearGradient radialGradient stop pattern clipPath mask marker
  filter feBlend feColorMatrix feComponentTransfer feComposite feConvolveMatrix feDiffuseLighting feDisplacementMap
  feDistantLight feDropShadow feFlood feFuncA feFuncB feFuncG feFuncR feGaussianBlur feImage feMerge feMergeNode
  feMorphology feOffset fePointLight feSpecularLighting feSpotLight feTile feTurbulence`)

/** Properties that children inherit, so they can stay on the `<svg>`. */
export const INHERITED = words(`
  fill fill-opacity fill-rule clip-rule stroke stroke-width stroke-opacity stroke-linecap stroke-linejoin
  stroke-miterlimit stroke-dasharray stroke-dashoffset paint-order shape-rendering`)

/** CSS properties that are attributes too. A style is kept only as these. */
export const PROPERTIES = words(`
  ${[...INHERITED].join(' ')} color opacity display visibility overflow transform transform-origin clip-path mask
  mask-type filter marker-start marker-mid marker-end stop-color stop-opacity flood-color flood-opacity lighting-color
  color-interpolation color-interpolation-filters vector-effect image-rendering font-family font-size font-style
  font-weight font-variant font-stretch letter-spacing word-spacing text-anchor text-decoration dominant-baseline
  alignment-baseline baseline-shift writing-mode direction`)

export const ATTRIBUTES = words(`
  ${[...PROPERTIES].join(' ')} id href d points x y x1 y1 x2 y2 cx cy r rx ry fx fy fr dx dy z width height viewBox
  preserveAspectRatio pathLength offset gradientUnits gradientTransform spreadMethod patternUnits patternContentUnits
  patternTransform clipPathUnits maskUnits maskContentUnits markerUnits markerWidth markerHeight refX refY orient rotate
  textLength lengthAdjust startOffset filterUnits primitiveUnits in in2 result mode type values operator k1 k2 k3 k4
  stdDeviation radius scale xChannelSelector yChannelSelector tableValues slope intercept amplitude exponent order
  kernelMatrix divisor bias targetX targetY edgeMode preserveAlpha baseFrequency numOctaves seed stitchTiles azimuth
  elevation surfaceScale diffuseConstant specularConstant specularExponent pointsAtX pointsAtY pointsAtZ
  limitingConeAngle`)

/** Functions that a value may call, besides `url(#id)`. None of them loads anything. */
export const FUNCTIONS = words(`
  rgb rgba hsl hsla hwb lab lch oklab oklch color calc matrix translate scale rotate skewx skewy blur drop-shadow
  circle ellipse inset polygon`)

import { execFile } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import { onTestFinished } from 'vitest'
import { newPage } from '../support/browser.js'

export const XMLNS = 'xmlns="http://www.w3.org/2000/svg"'
export const svg = (body, attributes = 'viewBox="0 0 24 24"') => `<svg ${XMLNS} ${attributes}>${body}</svg>`

export const SQUARE = svg('<path d="M4 4h16v16H4z"/>')
export const gradient = (color) =>
  svg(
    `<linearGradient id="a"><stop stop-color="${color}"/><stop offset="1" stop-color="${color}"/></linearGradient><clipPath id="b"><circle cx="12" cy="12" r="10"/></clipPath><path fill="url(#a)" clip-path="url(#b)" d="M0 0h24v24H0z"/>`,
  )

/** A folder of these files that is removed when the test ends. */
export function folderWith(files = {}, parent = tmpdir()) {
  const folder = mkdtempSync(join(resolve(parent), 'icons-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), content)
  }
  return folder
}

export function winnow(args, cwd = '.') {
  return new Promise((done) => {
    execFile(process.execPath, [resolve('dist/cli/main.js'), ...args], { cwd }, (error, stdout, stderr) =>
      done({ code: error?.code ?? 0, stdout, stderr }),
    )
  })
}

/** Draws each pair of SVG files at 64 px, and returns the names of those that differ or are blank. */
export async function differingPictures(pairs) {
  const page = await newPage()
  return page.evaluate(async (pairs) => {
    const context = new OffscreenCanvas(64, 64).getContext('2d', { willReadFrequently: true })
    const load = async (text) => {
      const image = new Image(64, 64)
      image.src = `data:image/svg+xml,${encodeURIComponent(text)}`
      await image.decode()
      return image
    }
    const pixels = (image, background) => {
      context.fillStyle = background
      context.fillRect(0, 0, 64, 64)
      context.drawImage(image, 0, 0, 64, 64)
      return context.getImageData(0, 0, 64, 64).data
    }
    const differing = []
    for (const [name, before, after] of pairs) {
      const [a, b] = (await Promise.all([load(before), load(after)])).map((image) => pixels(image, '#808080'))
      let wrong = 0
      for (let at = 0; at < a.length; at += 4) if ([0, 1, 2].some((c) => Math.abs(a[at + c] - b[at + c]) > 40)) wrong++
      if (a.every((value, at) => at % 4 === 3 || value === 128)) differing.push(`${name} is blank`)
      else if (wrong > 4) differing.push(`${name}: ${wrong} pixels`)
    }
    return differing
  }, pairs)
}

/** The colours that the page shows at these points of an element, given as fractions of its box. */
export async function colorsAt(locator, ...points) {
  const png = [...(await locator.screenshot())]
  return locator.page().evaluate(
    async ([png, points]) => {
      const image = await createImageBitmap(new Blob([new Uint8Array(png)]))
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d')
      context.drawImage(image, 0, 0)
      return points.map(([x, y]) => {
        const [r, g, b] = context.getImageData(x * image.width, y * image.height, 1, 1).data
        return `#${[r, g, b].map((value) => value.toString(16).padStart(2, '0')).join('')}`
      })
    },
    [png, points],
  )
}

export const centerColor = async (locator) => (await colorsAt(locator, [0.5, 0.5]))[0]

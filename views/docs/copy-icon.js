// The demo's only script of its own: no markup can write to the clipboard.
const status = document.getElementById('copied')
let timer

document.addEventListener('click', async ({ target }) => {
  const tile = target.closest('.manual-icons button')
  if (!tile) return
  const text = tile.dataset[document.querySelector('[name="copy"]:checked').value]
  clearTimeout(timer)
  try {
    await navigator.clipboard.writeText(text)
    status.textContent = `Copied ${text}`
    timer = setTimeout(() => status.replaceChildren(), 4000)
  } catch {
    status.textContent = `The browser refused to copy. Select it here: ${text}`
  }
})

/** Rejects if the browser does not allow it. A page on plain HTTP has only the older command. */
export async function writeClipboard(text: string): Promise<void> {
  if (isSecureContext) return navigator.clipboard.writeText(text)
  const fill = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', text)
    event.preventDefault()
    // Or the grid would copy its selection instead.
    event.stopImmediatePropagation()
  }
  addEventListener('copy', fill, true)
  const isCopied = document.execCommand('copy')
  removeEventListener('copy', fill, true)
  if (!isCopied) throw new Error('The browser did not allow copying.')
}

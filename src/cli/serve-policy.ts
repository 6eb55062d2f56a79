/** Nothing comes from or goes to another origin, and no text is run as code. */
export const CONTENT_POLICY = [
  "default-src 'self'",
  // react-aria adds style elements. They cannot reach out, since images and fonts are held too.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  // A large workbook is zipped in workers made from blobs, which inherit this policy.
  "worker-src 'self' blob:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ')

/** A worker takes its policy from its own headers, not from the page. Only a header can forbid framing. */
export const POLICY_HEADERS = {
  'content-security-policy': `${CONTENT_POLICY}; frame-ancestors 'none'`,
  'cross-origin-resource-policy': 'same-origin',
  'referrer-policy': 'no-referrer',
  'x-content-type-options': 'nosniff',
}

import { NextResponse } from 'next/server'

// The policy `default` lets Next.js load its chunks, and no HTML through.
const POLICY =
  "script-src 'nonce-abc' 'strict-dynamic'; style-src 'self' 'nonce-abc'; require-trusted-types-for 'script'"

export const config = { matcher: '/strict' }

export function proxy(request) {
  const headers = new Headers(request.headers)
  headers.set('content-security-policy', POLICY)
  const response = NextResponse.next({ request: { headers } })
  response.headers.set('content-security-policy', POLICY)
  return response
}

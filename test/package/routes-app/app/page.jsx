'use client'

export default function Page() {
  return <p>No paginator</p>
}

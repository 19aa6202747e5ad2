// The one import of React. Users' bundles would keep each further statement, and each unused name.
import * as React from 'react'

export { React }

export const majorVersion = (): number => parseInt(React.version)

import { version } from 'react'

export const majorVersion = (): number => parseInt(version)

/** Stands for the site's address in a sample. Only the browser knows the real one. */
export const SITE_PLACEHOLDER = 'SITE_ADDRESS/'

/** The query parameter with which the docs tell a frame the hash to start on. */
export const START_PARAMETER = 'start'

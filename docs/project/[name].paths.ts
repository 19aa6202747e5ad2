// Puts the Markdown files of the repository's root on the site.
import { readFileSync } from 'node:fs'
import { ROOT_PAGES } from '../.vitepress/links'

export default {
  paths: () =>
    Object.entries(ROOT_PAGES).map(([file, name]) => ({
      params: { name },
      content: readFileSync(file, 'utf8'),
    })),
}

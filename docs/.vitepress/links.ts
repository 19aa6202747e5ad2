// The docs are written to be read in the repository. This makes their links work on the site too.
import { existsSync, statSync } from 'node:fs'
import { posix } from 'node:path'
import type { Example } from './examples'

/** The files of the repository's root that become pages in `project/`. */
export const ROOT_PAGES: Record<string, string> = {
  'CHANGELOG.md': 'changelog',
  'CONTRIBUTING.md': 'contributing',
}

/** The other files that pages link to, by their path on the site. It fills as pages are rendered. */
export const linkedFiles = new Map<string, string>()

export const isRelative = (href: string): boolean => !/^([a-z]+:|[/#])/i.test(href)

/** The file in the repository that a link on a page refers to. */
export function fileOf(href: string, page: string): string {
  const folder = page.startsWith('project/') ? '.' : posix.join('docs', page, '..')
  return posix.join(folder, href.split('#')[0])
}

/** Where a file is on the site. A page is named by its Markdown file, which VitePress checks. */
export function sitePathOf(file: string, examples: Example[]): string {
  const example = examples.find((one) => one.file === file)
  if (example) return `examples/${example.name}.md`
  if (file === 'README.md') return 'index.md'
  if (file in ROOT_PAGES) return `project/${ROOT_PAGES[file]}.md`
  if (/^docs\/.*\.md$/.test(file)) return file.slice('docs/'.length)
  if (!existsSync(file) || !statSync(file).isFile())
    throw new Error(`The docs link to ${file}, which is not a file.`)
  // With this ending, a browser shows a source file and does not download it.
  const path = /\.(html|txt|gif|svg)$/.test(file) ? `files/${file}` : `files/${file}.txt`
  linkedFiles.set(path, file)
  return path
}

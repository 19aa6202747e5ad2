// What the site adds to plain Markdown: live examples, working links and tables that fit a phone.
import { posix } from 'node:path'
import type { MarkdownEnv, MarkdownRenderer } from 'vitepress'
import { readExamples, type Example } from './examples'
import { fileOf, isRelative, sitePathOf } from './links'

type Token = ReturnType<MarkdownRenderer['parse']>[number]

export const escapeHtml = (text: string): string =>
  text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`)

/** GitHub's rule for the anchor of a heading, so that one link works there and here. */
export const slugify = (heading: string): string =>
  heading
    .trim()
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, '')
    .replaceAll(' ', '-')

/** Replaces each paragraph that holds only a link to an example. */
function embedExamples(tokens: Token[], page: string, examples: Example[]): void {
  tokens.forEach((token, i) => {
    // The paragraphs of a tight list are hidden, and their links stay links.
    if (token.type !== 'paragraph_open' || token.hidden) return
    const [, href] = /^\[[^\]]+\]\(([^)]+)\)$/.exec(tokens[i + 1].content) ?? []
    const example = href && examples.find(({ file }) => file === fileOf(href, page))
    if (!example) return
    const { name, title, hint, isPage, hasDialog } = example
    const props = {
      name,
      title,
      hint,
      fitsContent: !isPage && !hasDialog,
      showsSource: page.startsWith('examples/'),
    }
    token.type = 'html_block'
    token.content = `<LiveExample v-bind="${escapeHtml(JSON.stringify(props))}" />\n`
    tokens.splice(i + 1, 2)
  })
}

function rewriteLinks(tokens: Token[], page: string, examples: Example[]): void {
  for (const token of tokens.flatMap(({ children }) => children ?? [])) {
    const href = token.type === 'link_open' && token.attrGet('href')
    if (!href || !isRelative(href)) continue
    const file = fileOf(href, page)
    const path = sitePathOf(file, examples)
    // The home page stands in for the README, but has other headings.
    const hash = file === 'README.md' ? '' : href.replace(/^[^#]*/, '')
    token.attrSet('href', posix.relative(posix.dirname(page), path) + hash)
    // With a target, VitePress's router leaves the link to the browser.
    if (!path.endsWith('.md')) token.attrSet('target', '_self')
  }
}

/**
 * Gives each cell the name of its column, which a narrow screen shows beside it. In the reference,
 * a row that starts with a name in code also gets an anchor, which search results link to.
 */
function labelTables(tokens: Token[], page: string): void {
  const ids = new Set<string>()
  let headings: string[] = []
  let column = 0
  tokens.forEach((token, i) => {
    if (token.type === 'table_open') headings = []
    if (token.type === 'tr_open') column = 0
    if (token.type === 'th_open') headings.push(tokens[i + 1].content.replaceAll('`', ''))
    // An empty corner cell is not a header.
    if (token.type === 'th_open' && !tokens[i + 1].content) token.tag = tokens[i + 2].tag = 'td'
    if (token.type !== 'td_open') return
    const [, name] = /^\[?`\W*([\w-]+)/.exec(tokens[i + 1].content) ?? []
    if (column === 0 && name && page.startsWith('reference/')) {
      let id = `row-${name}`
      for (let n = 2; ids.has(id); n++) id = `row-${name}-${n}`
      ids.add(id)
      tokens[i - 1].attrSet('id', id)
    }
    token.attrSet('data-label', headings[column++])
  })
}

export function extendMarkdown(md: MarkdownRenderer): void {
  md.core.ruler.push('site', ({ tokens, env, inlineMode }) => {
    const page = (env as Partial<MarkdownEnv>).relativePath
    if (!page || inlineMode) return
    const examples = readExamples()
    embedExamples(tokens, page, examples)
    rewriteLinks(tokens, page, examples)
    labelTables(tokens, page)
  })
  // Without `v-pre`, Vue would evaluate the braces of `style={{ … }}`.
  md.renderer.rules.code_inline = (tokens, i) =>
    `<code v-pre>${escapeHtml(tokens[i].content)}</code>`
}

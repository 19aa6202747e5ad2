// The search index is built with the site and queried in the browser, so it needs no service.
import type { DefaultTheme } from 'vitepress'

const NAMED_ROW = /<tr id="([^"]+)">\s*<td[^>]*>(.*?)<\/td>(.*?)<\/tr>/gs

/** Makes each row of a reference table a search result of its own, after the text of its section. */
function splitRows(section: string): string {
  const rows = [...section.matchAll(NAMED_ROW)].map(
    ([, id, name, rest]) => `<h6>${name.replace(/<[^>]*>/g, '')}<a href="#${id}"></a></h6>${rest}`,
  )
  return section.replace(NAMED_ROW, '') + rows.join('')
}

export const search: DefaultTheme.Config['search'] = {
  provider: 'local',
  options: {
    disableDetailedView: true,
    _render: (source, env, md) =>
      md
        .render(source, env)
        .split(/(?=<h[1-6] )/)
        .map(splitRows)
        .join(''),
    // VitePress sends these functions to the browser as text, so they cannot use outer variables.
    miniSearch: {
      options: { tokenize: (text) => text.split(/&#?\w+;|[^\p{L}\p{N}]+/u).filter(Boolean) },
      searchOptions: { combineWith: 'AND', fuzzy: 0.15 },
    },
  },
}

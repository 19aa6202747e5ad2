// Development only: finds the entry in docs/troubleshooting.md that explains a warning.

/** Each heading, with a pattern for the topic and the text of its warnings. The first match wins. */
const ENTRIES: [heading: string, pattern: RegExp][] = [
  ['Nothing scrolls', /^(height|window) |^scrollTo is missing/],
  ['My animation or effect does not run', /^(scrollTo|effect) (threw|did not finish)/],
  ['The number of pages is wrong', /^(numPages|children|thumbs|renderPage) /],
  ['The buttons or dots do nothing', /^usePaginator /],
  ['The URL does not change', /^hash (has an adapter|is )/],
  ['Autoplay cannot be stopped', /^autoplay runs/],
]

/** The last sentence of a warning. */
export function adviceFor(warning: string): string {
  const [heading] = ENTRIES.find(([, pattern]) => pattern.test(warning)) ?? ['A prop has no effect']
  return `See "${heading}" in snappy-scroll-paginator/docs/troubleshooting.md.`
}

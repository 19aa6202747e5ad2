// Gives each example a page of the docs, with its frame and its source.
import { readExamples } from '../.vitepress/examples'

export default {
  paths: () =>
    readExamples().map(({ name, title, file }) => ({
      params: { name },
      content: `# ${title}\n\n[${title}](../../${file})\n\n[See all examples](../examples.md)\n`,
    })),
}

import { existsSync, readFileSync, statSync } from 'node:fs'
import { createServer } from 'node:http'
import { extname, join, normalize } from 'node:path'

const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.txt': 'text/plain',
  '.webm': 'video/webm',
  '.svg': 'image/svg+xml',
}

/** Serves `pages` (path to text, or to `[text, headers]`) and then `folder`, on the loopback address. */
export function serve(pages, { folder, port = 0, headers: common } = {}) {
  const server = createServer((request, response) => {
    const path = normalize(new URL(request.url, 'http://localhost').pathname)
    const file = folder && join(folder, path)
    const isFile = file && existsSync(file) && statSync(file).isFile()
    const [body, headers] = [pages[path] ?? (isFile ? readFileSync(file) : undefined)].flat()
    const type = `${TYPES[extname(path)] ?? 'text/html'}; charset=utf-8`
    response
      .writeHead(body === undefined ? 404 : 200, { 'content-type': type, ...common, ...headers })
      .end(body)
  })
  return new Promise((resolve) =>
    server.listen(port, '127.0.0.1', () =>
      resolve({ url: `http://127.0.0.1:${server.address().port}`, close: () => server.close() }),
    ),
  )
}

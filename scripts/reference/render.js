// Turns a definition from tables.js into Markdown.
import { membersOf } from './read-source.js'

export const code = (text) => `\`${text}\``

/** Formats the text after "Default:" in a doc comment as the value that a user would write. */
function formatDefault({ default: text = 'none', type }) {
  if (text === 'none') return ''
  const word = text.replace(/^`(\w+)`$/, '$1')
  if (type.includes(`'${word}'`) || (word !== text && type.startsWith('keyof')))
    return code(`'${word}'`)
  return /^(true|false|[\d.]+)$/.test(text) ? code(text) : text
}

function rowsOf(table, report) {
  const { types, omit = [], only, defaults = {}, descriptions = {}, notes = {} } = table
  const members = new Map(types.flatMap(membersOf).map((member) => [member.name, member]))
  return [...members.values()]
    .filter(({ name }) => !omit.includes(name) && (only?.(name) ?? true))
    .map((member) => {
      const { name } = member
      if (!member.description) report(`${name} of ${types.join(', ')} has no doc comment.`)
      return {
        name,
        label: table.labelOf?.(name) ?? name,
        type: table.typeOf?.(name) ?? member.type,
        default: formatDefault({ ...member, default: defaults[name] ?? member.default }),
        description: [descriptions[name] ?? member.description, notes[name]].join(' ').trim(),
      }
    })
}

function renderRows(rows, heading) {
  const hasDefaults = rows.some((row) => row.default)
  const line = (name, type, byDefault, description) => {
    const cells = [name, type, ...(hasDefaults ? [byDefault] : []), description]
    return `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`
  }
  return [
    line(heading, 'Type', 'Default', 'Description'),
    line('---', '---', '---', '---'),
    ...rows.map((row) => line(code(row.label), code(row.type), row.default, row.description)),
  ].join('\n')
}

/** Returns the table, or one for each group. Calls `report` with each problem that it finds. */
export function renderTable(table, report) {
  const { groups, heading = 'Prop' } = table
  const rows = rowsOf(table, report)
  if (!rows.length) report(`The table of ${table.types.join(', ')} is empty.`)
  if (!groups) return renderRows(rows, heading)

  const grouped = Object.values(groups).flat()
  for (const { name } of rows)
    if (!grouped.includes(name)) report(`${name} has no group in scripts/reference/tables.js.`)
  return Object.entries(groups)
    .map(([title, names]) => [title, names.flatMap((name) => rows.filter((r) => r.name === name))])
    .filter(([, found]) => found.length)
    .map(([title, found]) => `### ${title}\n\n${renderRows(found, heading)}`)
    .join('\n\n')
}

// Reads the members of the library's types, and the values of its constants.
import { buildSync } from 'esbuild'
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'

const ENTRIES = ['index.ts', 'core.ts', 'effects.ts', 'element.ts']

export const sourceFiles = ['src', 'hoc'].flatMap((folder) =>
  readdirSync(folder, { recursive: true })
    .filter((path) => /\.(tsx?|css)$/.test(path))
    .map((path) => join(folder, path)),
)

const program = ts.createProgram(ENTRIES, {
  strict: true,
  jsx: ts.JsxEmit.ReactJSX,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  // Types are printed as they are written, so the large DOM library does not have to be parsed.
  lib: ['lib.es5.d.ts'],
  types: [],
})
const checker = program.getTypeChecker()

const isOurs = (file) => !file.isDeclarationFile
const exportsOf = (file) => {
  const module = checker.getSymbolAtLocation(file)
  return module ? checker.getExportsOfModule(module) : []
}
const resolve = (symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol

const entryExports = ENTRIES.flatMap((path) => exportsOf(program.getSourceFile(path)))
// The entries come last, so that a public name wins over an internal one.
const symbols = new Map(
  [...program.getSourceFiles().filter(isOurs).flatMap(exportsOf), ...entryExports].map((symbol) => [
    symbol.name,
    resolve(symbol),
  ]),
)

/** The names of the package's components, functions and constants. */
export const exportedValues = () =>
  entryExports
    .filter((symbol) => resolve(symbol).flags & ts.SymbolFlags.Value)
    .map((symbol) => symbol.name)

/** The type with this name. For a constant such as `withDrag: Hoc<Own>`, it is `Own`. */
function typeNamed(name) {
  const symbol = symbols.get(name)
  if (!symbol) throw Error(`The source exports no "${name}".`)
  const argument = symbol.valueDeclaration?.type?.typeArguments?.[0]
  return argument ? checker.getTypeFromTypeNode(argument) : checker.getDeclaredTypeOfSymbol(symbol)
}

/** Prints a type as it is written, but spells out aliases of literals, such as `PageName`. */
function printType(node) {
  if (ts.isUnionTypeNode(node)) return node.types.map(printType).join(' | ')
  if (ts.isIndexedAccessTypeNode(node)) {
    const owner = checker.getTypeFromTypeNode(node.objectType)
    return printType(owner.getProperty(node.indexType.literal.text).declarations[0].type)
  }
  const type = ts.isTypeReferenceNode(node) && checker.getTypeFromTypeNode(node)
  if (type && type.isUnion() && type.types.every((each) => each.isLiteral()))
    return type.types
      .map(({ value }) => (typeof value === 'string' ? `'${value}'` : value))
      .sort()
      .join(' | ')
  return node.getText().replace(/\s+/g, ' ')
}

function printMember(declaration) {
  if (!ts.isMethodSignature(declaration)) return printType(declaration.type)
  const parameters = declaration.parameters
    .map((parameter) => parameter.getText())
    .filter((text) => !text.startsWith('this:'))
  return `(${parameters.join(', ')}) => ${printType(declaration.type)}`
}

function readMember(symbol) {
  const declaration = symbol.declarations.find((each) => isOurs(each.getSourceFile()))
  if (!declaration || symbol.getJsDocTags().some((tag) => tag.name === 'internal')) return []
  const comment = ts.displayPartsToString(symbol.getDocumentationComment(checker))
  const [, description, byDefault, required] = /^(.*?) ?(?:Default: (.*)\.|(Required)\.)?$/.exec(
    comment.replace(/\s+/g, ' '),
  )
  return {
    name: symbol.name,
    type: printMember(declaration),
    default: byDefault ?? required,
    description,
  }
}

/** The public members that the library declares for a type. DOM attributes are left out. */
export const membersOf = (name) => checker.getPropertiesOfType(typeNamed(name)).flatMap(readMember)

/** Runs a module that imports from the source, and returns its exports. */
export function evaluate(contents) {
  const [{ text }] = buildSync({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    format: 'esm',
    loader: { '.css': 'text' },
    write: false,
  }).outputFiles
  return import(`data:text/javascript,${encodeURIComponent(text)}`)
}

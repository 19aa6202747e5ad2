// The build and the tests turn such an import into the file's minified text.
declare module '*.css?inline' {
  const css: string
  export default css
}

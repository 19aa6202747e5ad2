export default function Away() {
  return <h1>Elsewhere</h1>
}

const kebab = (name) => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)

function setProps(node, type, { style = {}, scrollTo, ...props }) {
  if (type.endsWith('FullPage')) props.fullpage = true
  if (type.endsWith('SnapSections')) props.sections = true
  if (props.autoplay?.speed)
    Object.assign(props, { autoplaySpeed: props.autoplay.speed, autoplay: true })
  else if (typeof props.autoplay === 'object') {
    const { delay = true, reverse = false, once = false } = props.autoplay
    Object.assign(props, { autoplay: delay, autoplayReverse: reverse, autoplayOnce: once })
  }
  node.scrollFunction = scrollTo
  for (const [name, value] of Object.entries(style)) {
    node.style.setProperty(kebab(name), typeof value === 'number' && value ? `${value}px` : value)
  }
  for (const [name, value] of Object.entries(props)) {
    const attribute =
      { className: 'class', tabIndex: 'tabindex', contentEditable: 'contenteditable' }[name] ??
      kebab(name)
    if (name !== 'key' && node.getAttribute(attribute) !== String(value))
      node.setAttribute(attribute, value)
  }
}

/** Brings `parent`'s children in line with the scenes, keeping the nodes that have the same id. */
export function renderElements(parent, scenes, compile) {
  const old = [...parent.childNodes].filter((node) => node.isOfScene)
  const nodes = scenes.filter(Boolean).map((scene, i) => {
    if (!Array.isArray(scene)) return document.createTextNode(scene)
    const [type, props, ...children] = scene
    const tag = /^(Story|Media|Steps)?(FullPage|Carousel|SnapSections)$/.test(type)
      ? 'snappy-paginator'
      : type
    const twin = props?.id ? old.find(({ id }) => id === props.id) : !old[i]?.id && old[i]
    const node = twin?.localName === tag ? twin : document.createElement(tag)
    setProps(node, type, compile(props))
    renderElements(node, children, compile)
    return node
  })
  for (const node of old) if (!nodes.includes(node)) node.remove()
  nodes.forEach((node, i) => {
    const current = [...parent.childNodes].filter((child) => child.isOfScene)[i]
    node.isOfScene = true
    if (current !== node) parent.insertBefore(node, current ?? null)
  })
}

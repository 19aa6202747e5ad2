import type { ReactElement, ReactNode } from 'react'

export const PLACES = [
  'Amber Ridge',
  'Blue Hollow',
  'Cinder Pass',
  'Dawn Plateau',
  'Elder Fjord',
  'Fern Valley',
  'Glass Lake',
  'Heather Moor',
  'Iron Peak',
]

export const placeOf = (index: number): string => PLACES[index % PLACES.length]

/** The hues of the sky, the horizon and the hills. */
const PALETTES = [
  [227, 22, 345],
  [222, 195, 265],
  [262, 345, 305],
  [205, 42, 30],
  [215, 175, 235],
  [200, 48, 195],
  [240, 265, 275],
]

/** A landscape drawn from its number, so that the stories need no image files. */
export function Scene({ index }: { index: number }): ReactElement {
  const [sky, glow, land] = PALETTES[index % PALETTES.length]
  const ridge = (layer: number): string =>
    Array.from({ length: 33 }, (_, i) => {
      const wave =
        Math.sin(i * 0.31 + index * 2 + layer * 2.3) * 7 +
        Math.sin(i * 0.83 + index + layer * 5) * 3
      return `${i * 5},${42 + layer * 10 + wave * (1 - layer * 0.17)}`
    }).join(' ')

  return (
    <svg
      className="scene"
      viewBox="0 0 160 100"
      preserveAspectRatio="xMidYMid slice"
      aria-hidden
      style={{
        background: `linear-gradient(hsl(${sky} 45% 24%), hsl(${glow} 78% 70%) 55%)`,
      }}
    >
      <circle cx={62 + ((index * 29 + 40) % 45)} cy="32" r="10" fill={`hsl(${glow} 100% 92%)`} />
      {[0, 1, 2, 3].map((layer) => (
        <polygon
          key={layer}
          points={`0,100 ${ridge(layer)} 160,100`}
          fill={`hsl(${land - layer * 20} ${40 - layer * 2}% ${42 - layer * 10}%)`}
        />
      ))}
    </svg>
  )
}

export function Slide({
  index,
  className = '',
  children,
}: {
  index: number
  className?: string
  children?: ReactNode
}): ReactElement {
  return (
    <div className={`slide ${className}`}>
      <Scene index={index} />
      {children ?? <h2>{placeOf(index)}</h2>}
    </div>
  )
}

export const slides = (count: number, className?: string, from = 0): ReactElement[] =>
  Array.from({ length: count }, (_, i) => <Slide key={i} index={from + i} className={className} />)

export const cards = (from = 0): ReactElement[] =>
  PLACES.map((_, i) => (
    <a key={i} className="card" href={`#print-${from + i}`}>
      <Scene index={from + i} />
      <strong>{placeOf(from + i)}</strong>
      <span>Print, €{40 + ((i * 15) % 50)}</span>
    </a>
  ))

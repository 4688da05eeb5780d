// The section's drawing, for the window and the report. Both define the colours that it names.
import { text, type Language } from '../../base/text';
import { depthOf, widthOf } from '../../mechanics/grid';
import type { Layout, Trapezoid } from '../../products/kit/product';
import { html, type Markup } from '../markup';
import { shortened } from '../parts';
import { dimension, sizeText } from './dimension';
import { px } from './plot';
import { stacked, zoneFill } from './zone-fill';

interface Frame {
  width: number;
  height: number;
  language: Language;
  trapezoids?: Trapezoid[];
}

const margin = { top: 8, bottom: 38, left: 44 };
const [lineHeight, letterWidth] = [15, 6.6];

/** Each label stands at its zone's middle, moved where it would touch a neighbour or leave the drawing. */
function spread(middles: number[]): number[] {
  let lowest = Infinity;
  return middles.map((middle, at) => {
    const highest = margin.top + (middles.length - 1 - at) * lineHeight;
    return (lowest = Math.max(Math.min(middle, lowest - lineHeight), highest));
  });
}

/** The section to scale, with its sizes, its zones' depths and grades, and any trapezoids. */
export function sectionSvg({ mesh, zones, loading }: Layout, frame: Frame): Markup {
  const { width, height, language, trapezoids } = frame;
  const [depth, breadth] = [depthOf(mesh), widthOf(mesh)];
  const size = (millimetres: number) => sizeText(millimetres, language);
  const short = zones.map(({ lamellae }) => `${lamellae} × ${size(mesh.lamellaThickness)}`);
  const long = zones.map(({ lamellae }, at) => `${short[at]} = ${size(lamellae * mesh.lamellaThickness)}`);
  const lettersWith = (counts: string[]) =>
    Math.max(...zones.map(({ grade }, at) => counts[at].length + grade.length), 14);
  // A zone's depth gives way before its grade's name is cut.
  const counts = zones.length > 1 && 31 + letterWidth * lettersWith(long) <= 0.6 * width ? long : short;
  const letters = lettersWith(counts);
  const labelRoom = Math.min(31 + letterWidth * letters, 0.6 * width);
  const room = { x: Math.max(width - margin.left - labelRoom, 40), y: height - margin.top - margin.bottom };
  const scale = Math.min(room.y / depth, room.x / breadth, 0.9);
  const left = px(margin.left + (room.x - scale * breadth) / 2);
  const [right, bottom] = [px(left + scale * breadth), px(margin.top + (room.y + scale * depth) / 2)];
  const y = (row: number) => px(bottom - scale * row * mesh.lamellaThickness);
  const box = (row: number, rows: number) => `M${left} ${y(row)}H${right}V${y(row + rows)}H${left}z`;

  const stack = stacked(zones);
  const middles = stack.map(({ row, lamellae }) => y(row + lamellae / 2));
  const labels = spread(middles).map((level, at) => {
    const most = Math.max(Math.round((width - right - 31) / letterWidth) - counts[at].length, 5);
    const leader = `M${right + 3} ${middles[at]}h6L${right + 18} ${level}h4`;
    return html`<path d="${leader}" fill="none" stroke="var(--border-strong)" />
      <text x="${right + 27}" y="${level + 4}">
        <tspan fill="var(--text-muted)">${counts[at]}</tspan>
        <tspan dx="2" fill="var(--text)" font-weight="600">${shortened(zones[at].grade, most)}</tspan>
      </text>`;
  });
  const glueLines = trapezoids
    ? trapezoids.map(({ corners, wideFaceUp }) => {
        const points = corners.map(([across, up]) => [px(left + scale * across), px(bottom - scale * up)]);
        return html`<polygon points="${points.join(' ')}" fill-opacity="${wideFaceUp ? 0.18 : 0}" />`;
      })
    : html`<path d="${Array.from({ length: mesh.rows }, (_, row) => `M${left} ${y(row)}H${right}`)}" />`;
  const name = text(
    'Section {breadth, number} × {depth, number} mm, {rows, plural, one {# lamella} other {# lamellae}}',
    'Querschnitt {breadth, number} × {depth, number} mm, {rows, plural, one {# Lamelle} other {# Lamellen}}',
    { breadth, depth, rows: mesh.rows },
  );
  const face =
    loading.kind !== 'tension' &&
    loading.kind !== 'member' &&
    text('tension face below', 'Zugrand unten')[language];
  const frameBox = `0 0 ${width} ${height}`;
  return html`<svg
    class="drawing"
    viewBox="${frameBox}"
    height="${height}"
    role="img"
    aria-label="${name[language]}"
  >
    ${stack.map(({ row, lamellae, grade }) => html`<path d="${box(row, lamellae)}" fill="${zoneFill(zones, grade)}" />`)}
    <g fill="var(--wood-edge)" stroke="var(--wood-edge)" stroke-width="0.6">
      ${glueLines}
      <path d="${box(0, mesh.rows)}" fill="none" stroke-width="1.2" />
    </g>
    ${zones.length * lineHeight <= room.y && labels}
    ${dimension({ upright: true, from: y(mesh.rows), to: bottom, at: left - 18, millimetres: depth }, language)}
    ${dimension({ below: true, from: left, to: right, at: bottom + 14, millimetres: breadth }, language)}
    ${face && html`<text x="${right + 27}" y="${bottom + 22}" fill="var(--text-muted)">${face}</text>`}
  </svg>`;
}

import { scaleLinear } from 'd3-scale';
import { cellAt, depthOf, lengthOf, placeOf, type Mesh } from '@core/mechanics/grid';
import { arrowColumns, loadsOf, supportsOf } from '@core/mechanics/loading';
import { hoggingColumns } from '@core/mechanics/statics';
import { colour } from '../charts/palette';
import { formatExact } from '../locales/numbers';
import { cellStates } from '../scene/paint';
import type { Inspection } from './inspection.svelte';
import { crackBadge, crackedCell, fill, line, write, type Pen } from './pen';
import { spreadLabels } from './spread-labels';

const margin = { side: 26, above: 19, below: 23 };

/** Where the beam lies in an overview of this size. It is to scale unless that would make it too deep or too thin. */
function frameOf(mesh: Mesh, width: number, height: number) {
  const wide = width - 2 * margin.side;
  const room = height - margin.above - margin.below;
  const deep = Math.min(room, Math.max((wide * depthOf(mesh)) / lengthOf(mesh), 16));
  const top = margin.above + (room - deep) / 2;
  const x = scaleLinear([0, mesh.columns], [margin.side, margin.side + wide]);
  const y = scaleLinear([0, mesh.rows], [top + deep, top]);
  return { x, y, top, bottom: top + deep, wide, deep };
}

/** The cell of the front face nearest to a point of the overview. */
export function overviewCell(
  { mesh, section }: Inspection,
  [atX, atY]: number[],
  width: number,
  height: number,
) {
  const { x, y } = frameOf(mesh, width, height);
  const within = (value: number, count: number) => Math.max(0, Math.min(Math.floor(value), count - 1));
  return cellAt(
    mesh,
    within(y.invert(atY), mesh.rows),
    within(x.invert(atX), mesh.columns),
    section.firstStrip,
  );
}

function arrow(pen: Pen, [x, y]: [number, number], [alongX, alongY]: [number, number], head: number): void {
  const back = (by: number, aside: number): [number, number] => [
    x - by * alongX + aside * alongY,
    y - by * alongY + aside * alongX,
  ];
  line(pen, [back(4 * head, 0), back(1, 0)], colour('accent'), head / 2.4);
  fill(pen, [back(1.6 * head, -head), back(0, 0), back(1.6 * head, head)], colour('accent'));
}

function frontFace({ mesh, section, paint }: Inspection): OffscreenCanvas {
  const image = new ImageData(mesh.columns, mesh.rows);
  for (let row = 0; row < mesh.rows; row++)
    for (let column = 0; column < mesh.columns; column++) {
      const from = 4 * cellAt(mesh, row, column, section.firstStrip);
      const to = 4 * ((mesh.rows - 1 - row) * mesh.columns + column);
      for (let channel = 0; channel < 3; channel++) image.data[to + channel] = paint.colours[from + channel];
      image.data[to + 3] = column < section.columns ? 255 : 60;
    }
  const canvas = new OffscreenCanvas(mesh.columns, mesh.rows);
  canvas.getContext('2d', { willReadFrequently: true })?.putImageData(image, 0, 0);
  return canvas;
}

/** The whole beam from the side, unbent, with a ruler and a frame around what the 3D picture shows. */
export function drawOverview(pen: Pen, width: number, height: number, inspection: Inspection): void {
  const { beam, mesh, section, paint, cracks, columnsInView, picked } = inspection;
  const { x, y, top, bottom, wide, deep } = frameOf(mesh, width, height);
  const boxOf = (cell: number, grown = 0) => {
    const { row, column } = placeOf(mesh, cell);
    const [long, high] = [wide / mesh.columns, deep / mesh.rows];
    return [x(column) - grown, y(row + 1) - grown, long + 2 * grown, high + 2 * grown] as const;
  };

  pen.imageSmoothingEnabled = false;
  pen.drawImage(frontFace(inspection), x(0), top, wide, deep);
  for (let cell = section.firstStrip; 4 * cell < paint.colours.length; cell += mesh.strips) {
    const isYielded = paint.colours[4 * cell + 3] === cellStates.yielded;
    if (!isYielded && !beam.cells.isJoint[cell]) continue;
    const [left, upper, long, high] = boxOf(cell);
    pen.fillStyle = '#111111c0';
    if (isYielded) for (let at = 1; at < long; at += 3) pen.fillRect(left + at, upper, 1, high);
    else pen.fillRect(left + long / 2 - 0.75, upper, 1.5, high);
  }
  pen.strokeStyle = colour('border-strong');
  pen.strokeRect(x(0) - 0.5, top - 0.5, wide + 1, deep + 1);

  const wanted = cracks.map(({ cell }) => x(placeOf(mesh, cell).column + 0.5));
  const badges = spreadLabels(wanted, 17, 10, width - 10);
  const metres = scaleLinear([0, lengthOf(mesh) / 1000], x.range());
  for (const tick of metres.ticks(width / 85)) {
    if (metres(tick) < x(0) + 20 || metres(tick) > x(mesh.columns) - 25) continue;
    line(
      pen,
      [
        [metres(tick), bottom],
        [metres(tick), bottom + 5],
      ],
      colour('border-strong'),
    );
    if (badges.some((at) => Math.abs(at - metres(tick)) < 24)) continue;
    write(pen, `${formatExact(tick)} m`, metres(tick), bottom + 13, { align: 'center', size: 10.5 });
  }
  const { loading } = beam.layout;
  for (const load of loadsOf(mesh, loading))
    for (const column of arrowColumns(mesh, load))
      arrow(
        pen,
        [x(column), top - (load.force > 0 ? 1 : 12)],
        [0, Math.sign(load.force)],
        load.from < load.to ? 2.5 : 4,
      );
  if (loading.kind === 'tension')
    for (const outward of [-1, 1])
      arrow(pen, [x(outward < 0 ? 0 : mesh.columns) + 19 * outward, top + deep / 2], [outward, 0], 4);
  for (const { column, kind } of supportsOf(mesh, loading)) {
    const [at, outward] = [x(column), column ? 2 : -2];
    const fixed = `M${at + outward} ${top - 6}h${outward}V${bottom + 6}h${-outward}z`;
    const hinged = `M${at} ${bottom + 1}l6 10h-12z${kind === 'roller' ? 'm-7 13h14' : ''}`;
    Object.assign(pen, { strokeStyle: colour('text-muted'), lineWidth: 1 }).stroke(
      new Path2D(kind === 'fixed' ? fixed : hinged),
    );
  }
  // A bar along the top marks where the top face is pulled.
  pen.fillStyle = colour('warning');
  hoggingColumns(mesh, loading).forEach(
    (hogs, column) => hogs && pen.fillRect(x(column), top - 3, x(column + 1) - x(column) + 0.5, 3),
  );

  if (columnsInView && columnsInView[1] - columnsInView[0] < mesh.columns - 1) {
    const [from, to] = [x(columnsInView[0]), x(columnsInView[1] + 1)];
    pen.beginPath();
    pen.roundRect(from, top - 3, to - from, deep + 6, 3);
    Object.assign(pen, { strokeStyle: colour('text'), lineWidth: 1.5 }).stroke();
  }
  if (picked !== null) {
    pen.fillStyle = '#ffffff';
    pen.fillRect(...boxOf(picked, 1.5));
    pen.fillStyle = '#000000';
    pen.fillRect(...boxOf(picked, 0.5));
  }
  for (const { cell } of cracks) {
    const isCrushed = paint.colours[4 * cell + 3] === cellStates.crushed;
    crackedCell(pen, boxOf(cell, 0.5), isCrushed ? 'crushed' : beam.cells.isJoint[cell] ? 'joint' : 'wood');
  }
  badges.forEach((at, crack) => crackBadge(pen, crack + 1, at, bottom + 13, 7));
}

import { fontFamily } from '../charts/axis-titles';
import { colour } from '../charts/palette';
import { crackColour } from '../scene/paint';

export type Pen = CanvasRenderingContext2D;

/** Draws in CSS pixels, from the top left of an area of this size. */
export type Drawing = (pen: Pen, width: number, height: number) => void;

/** Empties a canvas, and gives it as many pixels as the screen has for its size. */
export function freshPen(
  canvas: HTMLCanvasElement,
  width: number,
  height: number,
  ratio = devicePixelRatio,
): Pen {
  const [wide, high] = [Math.round(width * ratio), Math.round(height * ratio)];
  if (canvas.width !== wide || canvas.height !== high) Object.assign(canvas, { width: wide, height: high });
  // Keeps these few strokes off the graphics process, which the 3D picture needs.
  const pen = canvas.getContext('2d', { willReadFrequently: true }) as Pen;
  pen.reset();
  pen.scale(ratio, ratio);
  return pen;
}

interface Lettering {
  align?: CanvasTextAlign;
  fill?: string;
  size?: number;
  weight?: number;
  /** An outline that sets the letters off from a picture. */
  halo?: string;
}

/** Writes with the text's middle at `y`, and returns its width. */
export function write(pen: Pen, text: string, x: number, y: number, style: Lettering = {}): number {
  pen.font = `${style.weight ?? 400} ${style.size ?? 11}px ${fontFamily}`;
  pen.textAlign = style.align ?? 'left';
  pen.textBaseline = 'middle';
  if (style.halo)
    Object.assign(pen, { strokeStyle: style.halo, lineWidth: 4, lineJoin: 'round' }).strokeText(text, x, y);
  pen.fillStyle = style.fill ?? colour('text-muted');
  pen.fillText(text, x, y);
  return pen.measureText(text).width;
}

export function line(pen: Pen, points: [number, number][], stroke: string, width = 1): void {
  pen.beginPath();
  for (const [x, y] of points) pen.lineTo(x, y);
  pen.strokeStyle = stroke;
  pen.lineWidth = width;
  pen.stroke();
}

export function fill(pen: Pen, corners: [number, number][], paint: string): void {
  pen.beginPath();
  for (const [x, y] of corners) pen.lineTo(x, y);
  pen.fillStyle = paint;
  pen.fill();
}

export function oval(pen: Pen, x: number, y: number, radiusX: number, radiusY: number, paint: string): void {
  pen.beginPath();
  pen.ellipse(x, y, radiusX, radiusY, 0, 0, 2 * Math.PI);
  pen.fillStyle = paint;
  pen.fill();
}

/** Offsets along the grain from one edge of a lamella to the other, in pixels. */
const crackShapes = { wood: [0.8, -0.9, 1.1, -0.4, 0.6, -1], joint: [-2, 2, -2, 2, -2, 2], crushed: [] };

/** A red cell with its crack across the grain. The crack juts out of the cell, to show where lamellae are thin. */
export function crackedCell(
  pen: Pen,
  [left, top, long, high]: readonly [number, number, number, number],
  kind: keyof typeof crackShapes,
): void {
  const reach = Math.max(high + 4, 13);
  const points = crackShapes[kind].map((aside, i, all): [number, number] => [
    left + long / 2 + aside,
    top + high / 2 + reach * (i / (all.length - 1) - 0.5),
  ]);
  pen.fillStyle = '#ffffff';
  pen.fillRect(left - 1, top - 1, long + 2, high + 2);
  pen.fillStyle = crackColour;
  pen.fillRect(left, top, long, high);
  pen.save();
  Object.assign(pen, { lineJoin: 'round', lineCap: 'round' });
  line(pen, points, '#ffffff', 3.6);
  line(pen, points, '#140000', 1.6);
  pen.restore();
}

/** A crack's number in a disc; a hollow one stands for a crack in another strip than the one in front. */
export function crackBadge(
  pen: Pen,
  number: number,
  x: number,
  y: number,
  radius: number,
  isHollow = false,
): void {
  oval(pen, x, y, radius + 1.5, radius + 1.5, isHollow ? crackColour : '#ffffff');
  oval(pen, x, y, radius, radius, isHollow ? '#ffffff' : crackColour);
  const ink = isHollow ? crackColour : '#ffffff';
  write(pen, String(number), x, y + 0.5, { align: 'center', fill: ink, size: 1.2 * radius, weight: 600 });
}

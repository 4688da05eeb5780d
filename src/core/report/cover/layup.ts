import { text } from '../../base/text';
import { depthOf, lengthOf, widthOf } from '../../mechanics/grid';
import type { Layout, Trapezoid } from '../../products/kit/product';
import { zoneNames } from '../../products/kit/zone-names';
import { loadsText } from '../../results/member';
import { valueText } from '../../study/describe';
import type { Formatter } from '../formatter';
import { html, type Markup } from '../markup';
import { facts, note, shortened, table, type Fact } from '../parts';
import { sizeText } from '../plots/dimension';
import { sectionSvg } from '../plots/section';
import { mostShown } from './fit';

export interface ShownBeam {
  layout: Layout;
  trapezoids?: Trapezoid[];
  /** Which of several beams this is. */
  label?: string;
}

/** From the top down, as the drawing has them. Of very many zones, the lowest. */
function layupTable(layout: Layout, { word, say, language }: Formatter): Markup {
  const { zones, mesh } = layout;
  const shown = zones.length > mostShown.zones ? zones.slice(0, mostShown.zones - 1) : zones;
  const names = zoneNames(zones.length);
  const rows = shown.map((zone, at) => ({ ...zone, name: say(names[at]) })).reverse();
  const more = text(
    'The lowest {shown} of {all} zones; the section “Inputs” has them all.',
    'Die untersten {shown} von {all} Zonen; der Abschnitt „Eingaben“ nennt alle.',
    { shown: shown.length, all: zones.length },
  );
  return html`${table<(typeof rows)[number]>(
    [
      { title: word('zone'), words: true, cell: ({ name }) => name },
      {
        title: word('grade'),
        words: true,
        cell: ({ grade }) => html`<strong>${shortened(grade, mostShown.gradeLetters)}</strong>`,
      },
      { title: word('lamellae'), cell: ({ lamellae }) => lamellae },
      {
        title: word('depth'),
        unit: 'mm',
        cell: ({ lamellae }) => sizeText(lamellae * mesh.lamellaThickness, language),
      },
    ],
    rows,
  )}${shown !== zones && note(say(more))}`;
}

function sizes({ mesh, loading }: Layout, { word, say, language }: Formatter): Fact[] {
  const size = (millimetres: number) => sizeText(millimetres, language);
  const length = `${size(lengthOf(mesh))} mm`;
  const lines: Fact[] = [
    [word('section'), `${size(widthOf(mesh))} × ${size(depthOf(mesh))} mm`],
    [word('loadCase'), say(valueText('test.kind', loading.kind))],
  ];
  if (loading.kind === 'tension') return [...lines, [word('freeLength'), length]];
  if (loading.kind === 'member') {
    const places = loading.supports.map((column) => size(column * mesh.cellLength));
    const supports: Fact = [word('supports'), `${shortened(places.join('; '), 46)} mm`];
    const loads: Fact = [word('givenLoads'), shortened(say(loadsText(mesh, loading, 1)), 50)];
    return [...lines, [word('length'), length], ...(places.length > 0 ? [supports] : []), loads];
  }
  if (loading.kind !== 'four-point') return [...lines, [word('span'), length]];
  const [left, right] = loading.loadColumns;
  return [
    ...lines,
    [word('span'), length],
    [word('loadSpacing'), `${size((right - left) * mesh.cellLength)} mm`],
  ];
}

/** The dimensioned section beside its layup and its test. */
export function layupBlock(
  { layout, trapezoids, label }: ShownBeam,
  height: number,
  formatter: Formatter,
): Markup {
  const { word, language } = formatter;
  return html`<h3>
      ${word('layup')}
      <span class="muted">${label && `${shortened(label, 80)} · `}${word('inMillimetres')}</span>
    </h3>
    <div class="layup">
      ${sectionSvg(layout, { width: 270, height, language, trapezoids })}
      <div>${layupTable(layout, formatter)}${facts(sizes(layout, formatter))}</div>
    </div>`;
}

import { text } from '../../base/text';
import { crackModeOf, failureModeNames } from '../../mechanics/failure-mode';
import { placeOf } from '../../mechanics/grid';
import type { Crack } from '../../mechanics/outcome';
import { whyItFailed } from '../../results/why-it-failed';
import type { ReportData } from '../data';
import type { Formatter } from '../formatter';
import { html, type Content } from '../markup';
import { figure, note, section, table, type Column } from '../parts';
import { modulusRange, shownStrip, signColours, woodShades, type RenderedBeam } from '../plots/beam-cells';
import { legend, swatch } from '../plots/plot';
import { closeUp, sideView } from '../plots/side-view';
import { ofCase } from './of-case';

/** More cracks than this would fill pages; the last ones tell how the beam failed. */
const maxCracksListed = 15;

function key(beam: RenderedBeam, { word, number }: Formatter): Content {
  const [softest, stiffest] = modulusRange(beam);
  const tinted = (colour: string) =>
    html`<rect x="1" y="2" width="12" height="8" stroke="${colour}" fill="${colour}" fill-opacity="0.4" />`;
  return legend([
    [swatch(woodShades[0]), `${word('modulus')} ≤ ${number(softest)}`],
    [swatch(woodShades[woodShades.length - 1]), `≥ ${number(stiffest)} N/mm²`],
    [html`<ellipse cx="7" cy="6" rx="5" ry="3" fill="${signColours.knot}" />`, word('knot')],
    [
      html`<path d="M4 1l6 2.5-6 2.5 6 2.5-6 2.5" fill="none" stroke="${signColours.joint}" />`,
      word('joint'),
    ],
    [tinted(signColours.crack), word('crack')],
    [tinted(signColours.yielded), word('yielded')],
  ]);
}

function crackTable(
  { layout: { mesh, loading }, outcome, cells }: RenderedBeam,
  { word, number, say }: Formatter,
): Content {
  const modeOf = (crack: Crack) => crackModeOf(outcome, outcome.cracks.indexOf(crack));
  const listed = outcome.cracks.slice(-maxCracksListed);
  const place = ({ cell }: Crack) => placeOf(mesh, cell);
  const strip: Column<Crack> = { title: word('strip'), cell: (crack) => place(crack).strip + 1 };
  return table<Crack>(
    [
      { title: word('crack'), words: true, cell: (crack) => outcome.cracks.indexOf(crack) + 1 },
      { title: word('kind'), words: true, cell: (crack) => say(failureModeNames[modeOf(crack)]) },
      { title: word('lamella'), cell: (crack) => place(crack).row + 1 },
      ...(mesh.strips > 1 ? [strip] : []),
      {
        title: word('place'),
        unit: 'mm',
        cell: (crack) => number((place(crack).column + 0.5) * mesh.cellLength),
      },
      {
        title: word('strength'),
        unit: 'N/mm²',
        cell: (crack) =>
          number(
            cells[modeOf(crack) === 'compression' ? 'compressiveStrength' : 'tensileStrength'][crack.cell],
            1,
          ),
      },
      { title: word('load'), unit: 'kN', cell: ({ load }) => number(load / 1000, 1) },
      {
        title: word(loading.kind === 'tension' ? 'elongation' : 'deflection'),
        unit: 'mm',
        cell: ({ deflection }) => number(deflection, 1),
      },
    ],
    listed,
  );
}

export function weakestSection(data: ReportData, formatter: Formatter): Content {
  const { word, say, number, stress } = formatter;
  const { weakest: beam } = data;
  if (Array.isArray(beam))
    return (
      beam.length > 0 &&
      section(
        word('weakestBeam'),
        beam.map(({ message }) => note(say(message))),
      )
    );

  const strip = shownStrip(beam) + 1;
  const cut =
    beam.layout.mesh.strips > 1
      ? say(text(`, cut along strip ${strip}`, `, Schnitt in Streifen ${strip}`))
      : '';
  return section(
    word('weakestBeam'),
    html`<div class="together">
      ${ofCase(data, formatter)}
      <p>
        <strong>${word('beam')} ${number(beam.index + 1)}: ${stress(beam.outcome.strength)}.</strong>
        ${say(whyItFailed(beam))}
      </p>
      ${figure(sideView(beam, formatter), say(text(`Side view to scale${cut}.`, `Ansicht im Maßstab${cut}.`)))}
    </div>`,
    figure(
      [closeUp(beam, formatter), key(beam, formatter)],
      say(
        text(
          'The framed part of the side view, with the lamellae and the cracks numbered. Knots are drawn by their share of the section.',
          'Der umrahmte Bereich der Ansicht, mit nummerierten Lamellen und Rissen. Äste sind nach ihrem Anteil am Querschnitt gezeichnet.',
        ),
      ),
    ),
    crackTable(beam, formatter),
  );
}

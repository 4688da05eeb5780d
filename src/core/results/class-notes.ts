// What stands beside a class verdict: the standard's own answer, why it differs, and what both rest on.
import { joined, text, type Text } from '../base/text';
import { editions, type Confirmation } from '../standards/editions';
import { referenceDepth } from '../standards/en14080-classes';
import { densityOverBoards, modulusOverBoards } from '../standards/en14080-rules';
import { jointBendingRatio } from '../standards/en14080-strength';
import { classDepthFactor, reportedDepthFactor } from '../standards/en1995-depth-factor';
import type { ClassCheck } from './class-check';
import { rounded } from './class-words';
import { howScreened } from './screening-words';

const confirmations: Record<Confirmation, Text> = {
  'two-sources': text('by two secondary sources', 'nach zwei Sekundärquellen'),
  'one-source': text('by one secondary source', 'nach einer Sekundärquelle'),
  'from-memory': text('recalled, not checked', 'aus dem Gedächtnis, nicht geprüft'),
};

const cited = (key: keyof typeof editions): Text =>
  text('{edition}, {status}', '{edition}, {status}', {
    edition: editions[key].edition,
    status: confirmations[editions[key].confirmed],
  });

export function standardAnswer({ standard }: ClassCheck): Text {
  const isListed = standard.byTable === standard.strengthClass;
  return text(
    'The standard’s own rules give {name, select, none {no class} other {{name}, by its {isListed, select, true {table of layups} other {formulas}}}} ({source}).',
    'Die Regeln der Norm ergeben {name, select, none {keine Klasse} other {{name}, nach {isListed, select, true {ihrer Tabelle der Aufbauten} other {ihren Formeln}}}} ({source}).',
    {
      name: standard.strengthClass ?? 'none',
      isListed,
      source: cited(isListed ? 'en14080Layups' : 'en14080Strength'),
    },
  );
}

function basis({ reference, jointStrength }: ClassCheck): Text {
  return text(
    '{basis, select, converted {Judged from the beam as it was tested, over kh} other {Judged at the reference beam, {depth} mm deep, in the test of {test}}}: {zones}, lamellae of {thickness, number, ::.#} mm, {beams, number} beams{basis, select, simulated { simulated for this} other {}}. The outer joints have {tension} N/mm² in tension, or {bending} N/mm² in bending.',
    '{basis, select, converted {Beurteilt am gerechneten Träger, geteilt durch kh} other {Beurteilt am Referenzträger von {depth} mm Höhe im Versuch nach {test}}}: {zones}, Lamellen von {thickness, number, ::.#} mm, {beams, number} {basis, select, simulated {dafür simulierte } other {}}Träger. Die äußeren Keilzinkenverbindungen haben {tension} N/mm² auf Zug, entsprechend {bending} N/mm² auf Biegung.',
    {
      basis: reference.basis,
      depth: referenceDepth,
      test: editions.en408.edition,
      zones: reference.zones.map(({ lamellae, grade }) => `${lamellae}\u00a0×\u00a0${grade}`).join(' + '),
      thickness: reference.lamellaThickness,
      beams: reference.beams,
      tension: rounded(jointStrength, 1),
      bending: rounded(jointStrength * jointBendingRatio, 1),
    },
  );
}

const strengthDiffers = text(
  'Strength: the standard uses a formula of the boards’ and joints’ characteristic values. The simulation breaks beams by the Karlsruhe model, is not adjusted to that formula, and gives the standard’s own layups 4 to 15 % less than their class. Their T grades only just meet their class; real boards are often better. A no from the simulation does not take away a class that the standard grants.',
  'Festigkeit: Die Norm nutzt eine Formel aus den charakteristischen Werten der Bretter und Keilzinkenverbindungen. Die Simulation prüft Träger nach dem Karlsruher Modell, ist nicht an diese Formel angepasst und ergibt für die Aufbauten der Norm 4 bis 15 % weniger als ihre Klasse. Deren T-Klassen erfüllen ihre Klasse nur gerade; echte Bretter sind oft besser. Ein Nein der Simulation hebt eine Klasse nach Norm nicht auf.',
);

const jointsOutside = {
  weaker: text(
    'The joints are weaker than the formula allows for these boards, so it takes the boards as no stronger than the joints.',
    'Die Keilzinkenverbindungen sind schwächer, als die Formel für diese Bretter zulässt; sie setzt die Bretter daher nicht fester an als die Verbindungen.',
  ),
  stronger: text(
    'The formula credits joints only up to 12 N/mm² in bending above 1.4 times the boards’ strength; these are stronger.',
    'Die Formel rechnet Keilzinkenverbindungen nur bis 12 N/mm² auf Biegung über dem 1,4-Fachen der Brettfestigkeit an; diese sind fester.',
  ),
};

const othersDiffer = text(
  'Modulus: the check takes the boards’ mean static modulus, weighted over the section; the standard takes {modulus, number} times that. The simulated test reads less, since its cells are softer in compression. Density: the check takes the 5 % quantile of whole sections at 12 % moisture; the standard takes {density, number} times that of the lightest boards.',
  'E-Modul: Die Prüfung nimmt den mittleren statischen E-Modul der Bretter, über den Querschnitt gewichtet; die Norm nimmt das {modulus, number}-Fache. Der simulierte Versuch misst weniger, weil seine Zellen auf Druck weicher sind. Rohdichte: Die Prüfung nimmt das 5-%-Quantil ganzer Querschnitte bei 12 % Holzfeuchte; die Norm das {density, number}-Fache des Werts der leichtesten Bretter.',
  { modulus: modulusOverBoards, density: densityOverBoards },
);

function depthNote(depth: number): Text {
  return text(
    'A class holds at {reference} mm. For this beam of {depth, number} mm, {edition} has kh = {kh}. {next} is reported to change the exponent from 0.1 to 0.04{isDeep, select, true {, and by one of the two sources to apply it above {reference} mm too} other {}}, which gives {reported} ({status}).',
    'Eine Klasse gilt bei {reference} mm. Für diesen Träger von {depth, number} mm ist nach {edition} kh = {kh}. {next} soll den Exponenten von 0,1 auf 0,04 ändern{isDeep, select, true { und ihn laut einer der beiden Quellen auch über {reference} mm anwenden} other {}}; das ergibt {reported} ({status}).',
    {
      reference: referenceDepth,
      depth,
      isDeep: depth > referenceDepth,
      edition: editions.en1995.edition,
      kh: rounded(classDepthFactor(depth), 2),
      next: editions.en1995Reported.edition,
      reported: rounded(reportedDepthFactor(depth), 2),
      status: confirmations[editions.en1995Reported.confirmed],
    },
  );
}

const sources = text(
  'The classes’ values: {classes}. The T classes: {boards}. The table and the formulas: {rules}.',
  'Werte der Klassen: {classes}. T-Klassen: {boards}. Tabelle und Formeln: {rules}.',
  { classes: cited('en14080Classes'), boards: cited('en338'), rules: cited('en14080Strength') },
);

/** A paragraph each. `depth` is that of the user's beam, mm. */
export function classNotes(check: ClassCheck, depth: number): Text[] {
  const { joints } = check.standard;
  const { screening } = check.reference;
  return [
    screening ? joined([basis(check), howScreened(screening)], ' ') : basis(check),
    joints === 'within' ? strengthDiffers : joined([strengthDiffers, jointsOutside[joints]], ' '),
    othersDiffer,
    depthNote(depth),
    sources,
  ];
}

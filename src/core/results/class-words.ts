// The class check in words: the same for the window, the command line, the report and the workbook.
import { numberFormats } from '../base/numbers';
import { inEach, joined, text, type Text } from '../base/text';
import { referenceDepth, strengthClasses, type StrengthClass } from '../standards/en14080-classes';
import { criteria, isOpen, type ClassCheck, type Criterion, type Judgement } from './class-check';
import { maxReferenceBeams } from './reference-beams';

export const classWords = {
  title: text('Strength class', 'Festigkeitsklasse'),
  details: text(
    'The three values, and why the standard differs',
    'Die drei Kennwerte, und warum die Norm abweicht',
  ),
  required: text('Required', 'Gefordert'),
  simulated: text('Simulation', 'Simulation'),
  margin: text('Margin', 'Reserve'),
  formulas: text('The standard’s formulas', 'Formeln der Norm'),
  strength: text('Bending strength f_{m,g,k}', 'Biegefestigkeit f_{m,g,k}'),
  modulus: text('Modulus E_{0,g,mean}', 'E-Modul E_{0,g,mean}'),
  density: text('Density ρ_{g,k}', 'Rohdichte ρ_{g,k}'),
  layup: text('Layup', 'Aufbau'),
  yes: text('Yes', 'Ja'),
  no: text('No', 'Nein'),
  'not-sure': text('Not sure', 'Nicht sicher'),
};

export const classUnits: Record<Criterion, string> = {
  strength: 'N/mm²',
  modulus: 'N/mm²',
  density: 'kg/m³',
};
const subjects: Record<Criterion, Text> = {
  strength: text('The strength', 'Die Festigkeit'),
  modulus: text('The modulus', 'Der E-Modul'),
  density: text('The density', 'Die Rohdichte'),
};

const lacking: Record<Criterion, Text> = {
  strength: text('strength', 'Festigkeit'),
  modulus: text('modulus', 'Steifigkeit'),
  density: text('density', 'Rohdichte'),
};

export const rounded = (value: number | null, decimals: number): Text =>
  inEach((language) => numberFormats(language).number(value, decimals));

/** With a second decimal where one would hide on which side of the class a strength lies. */
const valueOf = (criterion: Criterion, value: number, required: number): Text =>
  rounded(
    value,
    criterion !== 'strength' ? 0 : value !== required && Math.abs(value - required) < 0.05 ? 2 : 1,
  );

export const percent = (share: number, decimals = 1): Text =>
  inEach((language) => numberFormats(language).percent(share, decimals));

function against(check: ClassCheck, { strengthClass, margins }: Judgement, criterion: Criterion): Text {
  const [required, margin] = [strengthClasses[strengthClass][criterion], margins[criterion]];
  return text(
    '{value} against {required, number} {unit}, {sign, select, short {{share} short} equal {just enough} other {{share} to spare}}',
    '{value} gegenüber {required, number} {unit}, {sign, select, short {{share} zu wenig} equal {gerade genug} other {{share} Reserve}}',
    {
      value: valueOf(criterion, check[criterion], required),
      required,
      unit: classUnits[criterion],
      sign: margin < 0 ? 'short' : margin === 0 ? 'equal' : 'spare',
      share: percent(Math.abs(margin)),
    },
  );
}

function whyOpen({ reference, strengthInterval: [low, high] }: ClassCheck): Text {
  if (reference.basis === 'converted')
    return text(
      'This run has no reference beam: repeat it.',
      'Diesem Lauf fehlt der Referenzträger: bitte wiederholen.',
    );
  if (low === null)
    return text(
      'The beams are too few for an interval: simulate more.',
      'Für ein Intervall sind es zu wenige Träger: bitte mehr simulieren.',
    );
  return text(
    'Its 95 % interval, {low} to {high}, leaves this open{more, select, true {: simulate more beams} other {}}.',
    'Ihr 95-%-Intervall, {low} bis {high}, lässt das offen{more, select, true {: bitte mehr Träger simulieren} other {}}.',
    { low: rounded(low, 1), high: rounded(high, 1), more: reference.beams < maxReferenceBeams },
  );
}

/** What governs and by how much, and what else falls short. */
function reasons(check: ClassCheck, judgement: Judgement): Text[] {
  const { governs, verdict, margins } = judgement;
  if (governs === 'layup')
    return [
      text(
        'The layup is combined, and this class is for homogeneous ones.',
        'Der Aufbau ist kombiniert; diese Klasse gilt für homogene Aufbauten.',
      ),
    ];
  const about = (criterion: Criterion) => ({
    subject: subjects[criterion],
    against: against(check, judgement, criterion),
    isOpen: criterion === 'strength' && isOpen(check, judgement.strengthClass),
  });
  return [
    text('{subject} governs: {against}.', '{subject} ist maßgebend: {against}.', about(governs)),
    ...criteria
      .filter((criterion) => criterion !== governs && margins[criterion] < 0)
      .map((criterion) =>
        text(
          '{subject} {isOpen, select, true {may fall} other {falls}} short too: {against}.',
          '{subject} reicht {isOpen, select, true {vermutlich } other {}}ebenfalls nicht: {against}.',
          about(criterion),
        ),
      ),
    ...(verdict === 'not-sure' ? [whyOpen(check)] : []),
  ];
}

export const classQuestion = (target?: StrengthClass): Text =>
  target
    ? text(
        'Do these boards and joints reach {target}?',
        'Erreichen diese Bretter und Keilzinkenverbindungen {target}?',
        { target },
      )
    : text('Which class does this layup reach?', 'Welche Klasse erreicht dieser Aufbau?');

/** The answer in a few words. */
export function classHeadline({ verdict, strengthClass, reached }: ClassCheck, target?: StrengthClass): Text {
  const values = { name: strengthClass, reached: reached ?? 'none' };
  if (verdict === 'yes')
    return target
      ? text('Yes, {name} is reached.', 'Ja, {name} wird erreicht.', values)
      : text('{name} is reached.', '{name} wird erreicht.', values);
  if (verdict === 'not-sure')
    return text('Not sure whether {name} is reached.', 'Nicht sicher, ob {name} erreicht wird.', values);
  return target
    ? text(
        'No, the simulation gives {reached, select, none {no class} other {{reached}}}.',
        'Nein, die Simulation ergibt {reached, select, none {keine Klasse} other {{reached}}}.',
        values,
      )
    : text('No class is reached, not even {name}.', 'Keine Klasse wird erreicht, auch {name} nicht.', values);
}

export function classReasons(check: ClassCheck): Text {
  const { next } = check;
  const step =
    next && next.governs !== 'layup'
      ? [
          text('{name} is missed in {what}: {against}.', 'Für {name} fehlt es an {what}: {against}.', {
            name: next.strengthClass,
            what: lacking[next.governs],
            against: against(check, next, next.governs),
          }),
        ]
      : [];
  // Without this, a deep beam would seem to reach a class above its own strength.
  const elsewhere = text(
    'Classes are judged in the standard test at a depth of {depth} mm, where the 5 % quantile is {strength}\u00a0N/mm².',
    'Die Klasse wird im Normversuch bei {depth} mm Höhe beurteilt; dort beträgt das 5-%-Quantil {strength}\u00a0N/mm².',
    {
      depth: referenceDepth,
      strength: valueOf('strength', check.strength, strengthClasses[check.strengthClass].strength),
    },
  );
  const basis = check.reference.basis === 'own' ? [] : [elsewhere];
  return joined([...reasons(check, check), ...step, ...basis], ' ');
}

export const classColumns = ['required', 'simulated', 'margin', 'formulas'] as const;

/** A row for each of the class's three values. */
export const classRows = (check: ClassCheck) =>
  criteria.map((criterion) => {
    const required = strengthClasses[check.strengthClass][criterion];
    return {
      name: inEach((language) => `${classWords[criterion][language]} in ${classUnits[criterion]}`),
      required: rounded(required, 0),
      simulated: valueOf(criterion, check[criterion], required),
      margin: percent(check.margins[criterion]),
      formulas: valueOf(criterion, check.standard[criterion], required),
    };
  });

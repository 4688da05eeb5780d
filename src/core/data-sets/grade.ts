import { refuse } from '../base/errors';
import { parse } from '../base/parse';
import { languages, text, type Text } from '../base/text';
import type { Distribution } from '../products/glulam/timber/distribution';
import { findGrade, unknownGrade } from '../products/glulam/timber/grades/built-in';
import { matchModulus } from '../products/glulam/timber/grades/match-modulus';
import {
  gradeSchema,
  maxMeasuredBoards,
  type Grade,
  type MeasuredBoard,
} from '../products/glulam/timber/grades/schema';
import { strengthNotes } from '../products/glulam/timber/grades/strength-notes';
import { fitDistribution } from '../statistics/fits';
import { mean, standardDeviation } from '../statistics/moments';
import type { DataSet } from './data-set';
import { boardTestsIn, minBoards, withStrength } from './grade-strength';
import { rowsOf, sampleOf } from './groups';
import { measuredBoardsOf, usualStaticToDynamic } from './measured-boards';
import { isPlausible } from './quantities';
import { moistureNotes, seriesFor, seriesOf } from './series';
import { testedStrength } from './tested-strength';

export const gradeMethods = ['fit', 'draw'] as const;

export interface GradeRequest {
  name: string;
  /** Fit distributions to the boards, or draw the measured boards themselves. */
  method: (typeof gradeMethods)[number];
  group?: string;
  /** The built-in grade that gives density or knots where too few boards have them. */
  base?: string;
}

export const usualBaseGrade = 'VIS-2';
const reliableBoards = 40;

const momentsOf = (values: number[]) => ({
  mean: Number(mean(values).toPrecision(5)),
  sd: Number(standardDeviation(values).toPrecision(4)),
});

function densityOf(values: number[]): Distribution {
  const [normal, lognormal] = (['normal', 'lognormal'] as const).map(
    (family) => fitDistribution(family, values)?.logLikelihood ?? 0,
  );
  return { kind: lognormal > normal ? 'lognormal' : 'normal', ...momentsOf(values) };
}

function knotsOf(values: number[]): Pick<Grade, 'largestKnotRatio' | 'knotFreeShare'> {
  const knotty = values.filter((value) => value > 0);
  const { mean: average, sd } = knotty.length > 1 ? momentsOf(knotty) : { mean: knotty[0] ?? 0, sd: 0 };
  const fitsBeta = sd > 0 && sd ** 2 < 0.9 * average * (1 - average);
  return {
    largestKnotRatio: fitsBeta
      ? { kind: 'beta', mean: average, sd, min: 0, max: 1 }
      : { kind: 'normal', mean: average, sd },
    knotFreeShare: Number((1 - knotty.length / values.length).toFixed(4)),
  };
}

const sentences = (texts: Text[]) =>
  Object.fromEntries(
    languages.map((language) => [language, texts.map((text) => `${text[language]}.`).join(' ')]),
  ) as Text;

const whatWasFitted = (scatter: boolean) =>
  text(
    'The {scatter, select, true {level and the scatter} other {level}} of the cells’ tensile strength, to the boards’ tests by equation 12 of Blaß et al. 2009.',
    '{scatter, select, true {Niveau und Streuung} other {Das Niveau}} der Zugfestigkeit der Zellen, an die Brettversuche nach Gleichung 12 von Blaß et al. 2009.',
    { scatter },
  );

/** A grade from an office's own boards, with what had to be assumed. `sample` holds simulated boards to check it by. */
export function gradeFromBoards(
  dataSet: DataSet,
  { name, method, group, base = usualBaseGrade }: GradeRequest,
) {
  const rows = rowsOf(dataSet, group);
  const ratio = usualStaticToDynamic();
  const { boards: all, omitted, fromStatic } = measuredBoardsOf(dataSet, rows, ratio);
  const boards = all.filter((board) => Object.keys(board).length > 0);
  const valuesOf = (key: keyof MeasuredBoard) => boards.flatMap((board) => board[key] ?? []);
  const measured = {
    density: valuesOf('density'),
    largestKnotRatio: valuesOf('largestKnotRatio'),
    dynamicModulus: valuesOf('dynamicModulus'),
  };
  const has = (key: keyof MeasuredBoard) => measured[key].length >= minBoards;
  const tests = boardTestsIn(dataSet, rows);
  const described = has('density') || has('largestKnotRatio') || has('dynamicModulus');
  if (!described && tests?.source !== 'tension')
    refuse('', {
      en: `A grade needs density, KAR, modulus or tensile strength of at least ${minBoards} boards`,
      de: `Eine Sortierklasse braucht Rohdichte, Ästigkeit, E-Modul oder Zugfestigkeit von mindestens ${minBoards} Brettern`,
    });
  if (method === 'draw' && boards.length > maxMeasuredBoards)
    refuse(
      '',
      text(
        'A grade holds at most {maxMeasuredBoards, number} measured boards; fit the distributions instead',
        'Eine Sortierklasse fasst höchstens {maxMeasuredBoards, number} gemessene Bretter; bitte Verteilungen anpassen',
        { maxMeasuredBoards },
      ),
    );
  const lender = findGrade(base) ?? refuse('', unknownGrade(base));

  // Beside a dynamic modulus, which the boards follow, a static one is only a check.
  const staticSeries = fromStatic ? undefined : seriesFor(seriesOf(dataSet), 'staticModulus');
  const statics = (staticSeries ? sampleOf(staticSeries, rows).values : []).filter((value) =>
    isPlausible('staticModulus', value),
  );
  const checked = has('dynamicModulus') && statics.length >= minBoards;

  const count = Math.max(boards.length, tests?.n ?? 0);
  const assumed = [
    ...moistureNotes(dataSet),
    !has('density') && { en: `Density is that of ${base}`, de: `Die Rohdichte ist die von ${base}` },
    !has('largestKnotRatio') && { en: `Knots are those of ${base}`, de: `Die Äste sind die von ${base}` },
    !has('dynamicModulus') && {
      en: 'The modulus follows from density and knots',
      de: 'Der E-Modul folgt aus Rohdichte und Ästen',
    },
    has('dynamicModulus') &&
      fromStatic &&
      text(
        'The static modulus is taken as that of the whole board in tension, {ratio, number} times its dynamic one',
        'Der statische E-Modul gilt als Zug-E-Modul des ganzen Bretts, das {ratio, number}-Fache des dynamischen',
        { ratio },
      ),
    checked && {
      en: 'The boards follow the dynamic modulus; the measured static one is only compared',
      de: 'Die Bretter folgen dem dynamischen E-Modul; der gemessene statische wird nur verglichen',
    },
    omitted > 0 &&
      text(
        'Implausible values left out: {omitted, number}',
        'Ausgelassene unplausible Werte: {omitted, number}',
        { omitted },
      ),
    count < reliableBoards && {
      en: `${count} boards say little of the weakest 5 %`,
      de: `${count} Bretter sagen wenig über die schwächsten 5 %`,
    },
  ].filter((note) => note !== false);

  const strength = seriesFor(seriesOf(dataSet), 'tensileStrength');
  const tensileStrength = strength && testedStrength(sampleOf(strength, rows))?.characteristic;
  const origin = [dataSet.name, group].filter(Boolean).join(', ');
  const moduli = has('dynamicModulus') ? momentsOf(measured.dynamicModulus) : undefined;
  const { largestKnotRatio, knotFreeShare, characteristicKnotRatio } = lender;
  const fitted = parse(gradeSchema, {
    name,
    description: text(
      'From {boardsCount, number} measured boards ({origin})',
      'Aus {boardsCount, number} gemessenen Brettern ({origin})',
      { boardsCount: count, origin },
    ),
    density: has('density') ? densityOf(measured.density) : lender.density,
    ...(has('largestKnotRatio')
      ? knotsOf(measured.largestKnotRatio)
      : { largestKnotRatio, knotFreeShare, characteristicKnotRatio }),
    reference: {
      tensileStrength:
        tensileStrength && tensileStrength < 200 ? Number(tensileStrength.toPrecision(3)) : undefined,
      meanModulus: moduli && Math.round(checked ? mean(statics) : ratio * moduli.mean),
    },
  });
  const matched = moduli ? matchModulus(fitted, moduli) : fitted;
  const drawn = method === 'draw' && described ? { ...matched, measuredBoards: boards } : matched;
  const { grade: strong, sample, notes: onStrength } = withStrength(drawn, tests);
  const notes = [...assumed, ...onStrength];
  const grade = parse(gradeSchema, {
    ...strong,
    origin: {
      fitted: strong.strengthBasis && whatWasFitted(strong.strengthScatter !== undefined),
      assumed: notes.length > 0 ? sentences(notes) : undefined,
    },
  });
  return {
    grade,
    measured,
    tests,
    sample,
    notes: [...notes, ...(grade.strengthBasis ? strengthNotes(grade) : [])],
    borrows: !has('density') || !has('largestKnotRatio'),
  };
}

import type { Text } from '../base/text';
import { splitUnit, unitsOf, type Dimension } from '../tables/units';

export const kinds = ['boards', 'joints', 'beams', 'as-built'] as const;
export type Kind = (typeof kinds)[number];

interface Meaning {
  name: Text;
  /** Matches a header's words: lower case, without accents, parted by single spaces. */
  header: RegExp;
  dimension?: Dimension;
  /** What softwood can have, in the dimension's first unit. A value outside is flagged. */
  plausible?: [number, number];
  /** Where the median of a series lies, which tells the unit where the file does not. */
  usual?: [number, number];
}

const density = {
  dimension: 'density',
  plausible: [250, 900],
  usual: [200, 1200],
} satisfies Partial<Meaning>;
const modulus = {
  dimension: 'stress',
  plausible: [2000, 30_000],
  usual: [4000, 25_000],
} satisfies Partial<Meaning>;
const strength = { dimension: 'stress', plausible: [3, 160], usual: [10, 160] } satisfies Partial<Meaning>;
const stress = { dimension: 'stress', plausible: [0, 160], usual: [0, 160] } satisfies Partial<Meaning>;
const named = (en: string, de: string, header: RegExp) => ({ name: { en, de }, header });

/** What a column can mean. The first whose `header` matches is proposed, so the special come before the general. */
const meanings = {
  id: named(
    'Name',
    'Bezeichnung',
    /^((lfd )?(nr|no|nummer|number|id|name|bezeichnung)|(brett|board|probe|pruf(ling|korper)|specimen|sample|piece|trager|beam|versuch|test)n? ?(nr|no|nummer|number|id|name)?)$/,
  ),
  group: named(
    'Group',
    'Gruppe',
    /^(gruppe|group|serie|series|(versuchs)?reihe|charge|batch|grade|class|quality|qualitat|gute(klasse)?|sortierung|(sortier|festigkeits)?klasse)$/,
  ),
  censored: named(
    'Censored',
    'Zensiert',
    /^(zensiert|censored|uberlebt|survived|(nicht )?gebrochen|(not )?(broken|failed)|proof loaded|bruchort|(place of failure|failure (place|location)))$/,
  ),
  dryDensity: {
    ...named(
      'Oven-dry density',
      'Darrrohdichte',
      /^((darr? ?r?(oh)?dichte|(oven ?)?dry density|(rho|ρ) ?0)\b|((roh)?dichte|density) ((bei |at )?(u ?|mc ?)?0|darr\w*|(oven ?)?dry)$|darr\w* (roh)?dichte$)/,
    ),
    ...density,
  },
  density: {
    ...named(
      'Density',
      'Rohdichte',
      /^((brutto ?)?(roh)?dichte|(bulk )?density|rho|ρ)( ?(12|u|mean|mittel|min))?$/,
    ),
    ...density,
  },
  moisture: {
    ...named('Moisture content', 'Holzfeuchte', /^((holz)?feucht(e|igkeit)|moisture( content)?|mc|u)( u)?$/),
    dimension: 'percent',
    plausible: [4, 30],
    usual: [3, 100],
  },
  dynamicModulus: {
    ...named(
      'Dynamic modulus',
      'Dyn. E-Modul',
      /^((e|moe)( ?modul(us)?)? ?dyn\w*|dyn\w* ?(e|moe|e ?modul|elastizitatsmodul|modulus( of elasticity)?)|(elastizitatsmodul|modulus( of elasticity)?) dyn\w*)$/,
    ),
    ...modulus,
  },
  staticModulus: {
    ...named(
      'Static modulus',
      'Stat. E-Modul',
      /^(stat\w* |zug ?|biege ?|tensile |bending |lo[ck]al\w* |global\w* )?(e|moe|e ?modul(us)?|elastizitatsmodul|modulus( of elasticity)?|young s modulus)( ?(stat\w*|[tm0lg]|lo[ck](al)?|glob(al)?|zug|biegung|tension|bending))*$/,
    ),
    ...modulus,
  },
  knotRatio: {
    ...named(
      'Knot area ratio (KAR)',
      'Astflächenanteil (KAR)',
      /^((max\w*|largest|grosste[rs]?|total) ?)?(t?kar( wert)?|(astigkeit|ast(flachen)?anteil)( kar)?|knot( area)?( ratio)?( kar)?)( ?max)?$/,
    ),
    dimension: 'share',
    plausible: [0, 1],
    usual: [0, 1],
  },
  tensileStrength: {
    ...named(
      'Tensile strength',
      'Zugfestigkeit',
      /^((keilzinken ?)?zugfestigkeit|(joint )?tensile strength|uts|f ?t( ?[0jl])*$)/,
    ),
    ...strength,
  },
  compressiveStrength: {
    ...named(
      'Compressive strength',
      'Druckfestigkeit',
      /^(druckfestigkeit|compressive strength|f ?c( ?[0j])*$)/,
    ),
    ...strength,
  },
  bendingStrength: {
    ...named(
      'Bending strength',
      'Biegefestigkeit',
      /^((keilzinken ?)?biegefestigkeit|(joint )?bending strength|modulus of rupture|(mor|f ?m( ?[gj])?)$)/,
    ),
    ...strength,
  },
  strength: { ...named('Strength', 'Festigkeit', /^(festigkeit|strength|bruchspannung)$/), ...strength },
  tensileStress: {
    ...named(
      'Tensile stress at failure',
      'Zugspannung beim Bruch',
      /^(zugspannung|tensile stress|(sigma|σ) ?t( ?0)?)$/,
    ),
    ...strength,
  },
  bendingStress: {
    ...named(
      'Bending stress at failure',
      'Biegespannung beim Bruch',
      /^(biegespannung|bending stress|(sigma|σ) ?m)$/,
    ),
    ...stress,
  },
  length: {
    ...named('Length', 'Länge', /^((brett ?)?lange|(board )?length)$/),
    dimension: 'length',
    plausible: [100, 40_000],
    usual: [300, 40_000],
  },
  lamella: named('Lamella (1: tension face)', 'Lamelle (1: Zugrand)', /^(lamell[ea]|lage|layer)( nr| no)?$/),
  position: {
    ...named('Place from the left support', 'Ort ab linkem Auflager', /^(x|ort|stelle|position|place|at)$/),
    dimension: 'length',
    plausible: [0, 60_000],
    usual: [100, 60_000],
  },
  cell: named('Cell (150 mm, from 1)', 'Zelle (150 mm, ab 1)', /^(zelle|cell)( nr| no)?$/),
  joint: named(
    'Finger joint',
    'Keilzinkenverbindung',
    /^(kzv?|keilzinke(nverbindung|nstoss|nung)?|(finger ?)?joint)$/,
  ),
} satisfies Record<string, Meaning>;

export type Quantity = keyof typeof meanings;
export const quantities: Record<Quantity, Meaning> = meanings;
export const quantityNames = Object.keys(meanings) as [Quantity, ...Quantity[]];

export const strengths: Quantity[] = [
  'bendingStrength',
  'tensileStrength',
  'strength',
  'compressiveStrength',
  'tensileStress',
];

/** `value` is in kg/m³, N/mm² or mm. */
export function isPlausible(quantity: Quantity | null, value: number): boolean {
  const [least, most] = (quantity && quantities[quantity].plausible) ?? [-Infinity, Infinity];
  return value >= least && value <= most;
}

const ofBeamAsBuilt: Quantity[] = ['lamella', 'position', 'cell', 'joint'];

export const quantitiesOf = (kind: Kind): Quantity[] =>
  kind === 'as-built'
    ? [...ofBeamAsBuilt, 'knotRatio', 'density', 'dryDensity', 'dynamicModulus', 'staticModulus', 'moisture']
    : quantityNames.filter((quantity) => !ofBeamAsBuilt.includes(quantity));

/** "Ästigkeit", "AESTIGKEIT" and "astigkeit" have the same words. */
export const wordsOf = (header: string): string =>
  header
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}/gu, '')
    .replace(/(?<![mq])([aou])e(?=\w)/g, '$1')
    .replaceAll('ß', 'ss')
    .replace(/[^\p{L}\d]+/gu, ' ')
    .trim();

const nominal =
  /\b((soll|nenn|mindest)(wert)?|target|nominal|required|specified|declared|erforderlich|gefordert|char|chara[ck]teristi\w+)\b/g;
const actual = /\b(ist(wert)?|messwert|gemessene?r?|actual|measured)\b/g;
const at12 =
  /((korr|corr|adj)\w* )?((bei|at|auf|to) )?(\b(u|w|mc) ?)?(?<!\d)12(?!\d)( (prozent|percent|pct))?( (mc|u|hf|(holz)?feuchte|moisture( content)?))?( (korr|corr|adj)\w*)?/;

/** Whether a header names what was demanded, and not what was measured. */
export const isNominal = (header: string): boolean => wordsOf(header).search(nominal) >= 0;

/** What a header means, if it is known and its unit can be that quantity's. */
export function quantityOf(
  header: string,
  unit?: string,
  among: Quantity[] = quantityNames,
): Quantity | undefined {
  const { name } = splitUnit(header);
  const fitting = (words: string, some: Quantity[]) =>
    some.find((quantity) => {
      const { header: pattern, dimension } = quantities[quantity];
      return pattern.test(words) && (!unit || !dimension || unit in unitsOf(dimension));
    });
  const without = (words: string, ...parts: RegExp[]) =>
    wordsOf(parts.reduce((rest, part) => rest.replace(part, ' '), words));
  const of = (...dimensions: Dimension[]) =>
    among.filter((quantity) => dimensions.some((each) => each === quantities[quantity].dimension));
  // "Rohdichte (EN 384)" is known without its brackets, "E-Modul (dyn.)" only with them.
  return [name, name.replace(/[[(].*/, '')]
    .map(wordsOf)
    .map(
      (words) =>
        fitting(words, among) ??
        fitting(without(words, nominal, actual), of('percent', 'share')) ??
        fitting(without(words, nominal, actual, at12), of('density', 'stress')),
    )
    .find(Boolean);
}

const psi = 0.006894757293168;

/** The units that a table may use, each as a multiple of the first, in which Glulab computes. */
export const units = {
  density: { 'kg/m³': 1, 'g/cm³': 1e3, 'g/mm³': 1e6, 'lb/ft³': 16.01846337 },
  stress: { 'N/mm²': 1, GPa: 1e3, 'kN/cm²': 10, psi, ksi: 1e3 * psi },
  share: { fraction: 1, '%': 0.01 },
  percent: { '%': 1, fraction: 100 },
  length: { mm: 1, cm: 10, m: 1e3, in: 25.4 },
} satisfies Record<string, Record<string, number>>;
export type Dimension = keyof typeof units;

export const unitsOf = (dimension: Dimension): Record<string, number> => units[dimension];

const spellings: Record<string, string[]> = {
  'N/mm²': ['MPa', 'MN/m²'],
  GPa: ['kN/mm²'],
  'g/cm³': ['kg/dm³', 't/m³', 'g/ccm'],
  'lb/ft³': ['pcf'],
  '%': ['percent', 'pct', 'Prozent', 'M.-%'],
  fraction: ['Anteil'],
  in: ['inch'],
};

/** Known to be units, so that a column of forces is never taken for one of strengths. */
const foreignUnits = 'N kN kg g Pa kPa lbf kp/cm² kg/cm² daN/cm² N/cm² N/m² kN/m² kN/m³ Mpsi kNm Hz s °C';

const keyOf = (spelling: string) =>
  spelling
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s^/_()[\]]/g, '');

const unitsByKey = new Map(
  [...Object.values(units).flatMap(Object.keys), ...foreignUnits.split(' ')].flatMap((unit) =>
    [unit, ...(spellings[unit] ?? [])].map((spelling) => [keyOf(spelling), unit]),
  ),
);

/** The unit that "N/mm2", "[MPa]" or "in N/mm^2" stands for. */
export const unitNamed = (spelling: string): string | undefined =>
  spelling.length > 20 ? undefined : unitsByKey.get(keyOf(spelling.replace(/^in /, '')));

/** Parts "Rohdichte [kg/m³]", "MOE in GPa" or "density_kg_m3" into a name and a unit. */
export function splitUnit(header: string): { name: string; unit?: string } {
  for (const { index } of header.slice(0, 200).matchAll(/[\s_,/([%]/g)) {
    const rest = header.slice(index).replace(/^[\s_,/]+/, '');
    const unit = index > 0 ? unitNamed(rest) : undefined;
    // "E_m" and "f_g" are symbols; a unit of one letter needs brackets or "in".
    if (unit && (rest.length > 1 || rest === '%')) return { name: header.slice(0, index), unit };
  }
  return { name: header };
}

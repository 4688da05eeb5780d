import type { Problem } from '../../base/errors';
import { text } from '../../base/text';

/** Of a span. */
export const minColumns = 4;
/** Span over depth. The test beams of Ehlbeck and Colling 1987 that broke in shear had 7.5 to 14. */
const slenderEnough = 10;

export function snapped(place: string, wanted: number | undefined, used: number): Problem[] {
  if (wanted === undefined || Math.abs(wanted - used) < 1e-6) return [];
  const message = text(
    '{wanted, number} mm does not fit the cells; {used, number} mm is used',
    '{wanted, number} mm passt nicht ins Zellenraster; gerechnet wird mit {used, number} mm',
    { wanted, used },
  );
  return [{ place, message }];
}

export function shortSpan(place: string, span: number, depth: number): Problem[] {
  const message = text(
    'a beam shorter than {slenderEnough} depths may break in shear, which the model leaves out',
    'ein Träger mit l/h < {slenderEnough} kann auf Schub versagen; das bildet das Modell nicht ab',
    { slenderEnough },
  );
  return span < slenderEnough * depth ? [{ place, message }] : [];
}

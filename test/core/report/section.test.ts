import { expect, test } from 'vitest';
import { standardPresets } from '@core/products/glulam/presets';
import { jointStrengths, tensileOfBending } from '@core/products/kit/joint-text';
import { sectionSvg } from '@core/report/plots/section';
import { standardLayups } from '@core/standards/en14080-layups';
import { planStudy } from '@core/study/study';

test('a typed joint strength comes back exactly, be it one in bending or in tension', () => {
  for (let hundredths = 700; hundredths <= 10_000; hundredths++) {
    const typed = hundredths / 100;
    if (jointStrengths(tensileOfBending(typed)).bending !== typed) expect.fail(`bending ${typed}`);
    if (jointStrengths(typed).tensile !== typed) expect.fail(`tension ${typed}`);
  }
  expect(jointStrengths(tensileOfBending(40))).toEqual({ bending: 40, tensile: 28.6 });
  // A file may hold fewer decimals.
  expect(jointStrengths(29.29).bending).toBe(41);
});

test('a standard layup holds the joints of its row to two decimals', () =>
  expect(standardPresets.map(({ study }) => (1.4 * study.joints.tensileStrength).toFixed(2))).toEqual(
    standardLayups.map(({ joints }) => joints.toFixed(2)),
  ));

test('the section is drawn to scale, with its sizes and its zones, whose names stay text', () => {
  const zones = [3, 9, 3].map((lamellae) => ({ grade: 'T22', lamellae }));
  const { layout } = planStudy({ format: 1, name: 'A', section: { width: 150, lamellaThickness: 40, zones } })
    .cases[0];
  layout.zones[1].grade = '<b>';
  const svg = String(sectionSvg(layout, { width: 400, height: 246, language: 'de' }));
  expect(svg).not.toContain('<b>');
  expect(
    svg
      .replace(/<[^>]*>/g, ' ')
      .replace(/\s+/g, ' ')
      .trim(),
  ).toBe('3 × 40 = 120 T22 9 × 40 = 360 &#60;b&#62; 3 × 40 = 120 T22 600 150 Zugrand unten');
  const [left, bottom, right, top] = /M(\S+) (\S+)H(\S+)V(\S+)H\S+z" fill="none"/
    .exec(svg)
    .slice(1)
    .map(Number);
  expect((right - left) / (bottom - top)).toBeCloseTo(150 / 600, 3);
});

test('a narrow drawing drops the zones’ depths before it cuts a name', () => {
  const zones = [4, 7, 4].map((lamellae) => ({ grade: 'T22', lamellae }));
  const { layout } = planStudy({ format: 1, name: 'A', section: { lamellaThickness: 40, zones } }).cases[0];
  layout.zones[1].grade = 'E ≥ 12167';
  const svg = String(sectionSvg(layout, { width: 270, height: 246, language: 'de' }));
  expect(svg.replace(/(<[^>]*>|\s)+/g, ' ')).toContain(' 7 × 40 E ≥ 12167 ');
});

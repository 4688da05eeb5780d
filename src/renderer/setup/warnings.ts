import type { Problem } from '@core/errors';
import type { Layout } from '@core/study/product';

/** Each warning of a study's cases once, with its first case. One that holds for only some cases says so. */
export function warningsIn(
  cases: { layout: Pick<Layout, 'warnings'> }[],
): (Problem & { caseIndex: number })[] {
  const found = new Map<string, Problem & { caseIndex: number; count: number }>();
  for (const [caseIndex, { layout }] of cases.entries())
    for (const warning of layout.warnings) {
      const key = `${warning.place} ${warning.message.en}`;
      const first = found.get(key) ?? { ...warning, caseIndex, count: 0 };
      found.set(key, { ...first, count: first.count + 1 });
    }
  return [...found.values()].map(({ count, message, ...warning }) => {
    const [number, others] = [warning.caseIndex + 1, count - 1];
    const located = {
      en: `${message.en} (case ${number}${others > 0 ? ` and ${others} more` : ''})`,
      de: `${message.de} (Fall ${number}${others > 0 ? ` und ${others} mehr` : ''})`,
    };
    return { ...warning, message: count < cases.length ? located : message };
  });
}

import { expect, test } from './fixture';
import { glulamStudy, inspect, watchWebGl } from './inspector-view';

const [warmUp, measured, reopenings] = [10, 100, 3];
/** The caches of V8 and of the graphics process take some hundred beams to fill. */
const marks = [100, 500, 1000];

/** Only a snapshot counts a beam's data, which lie outside the heap, and tells compiled code from objects. */
async function snapshotKilobytes(devTools) {
  let json = '';
  const append = ({ chunk }) => (json += chunk);
  devTools.on('HeapProfiler.addHeapSnapshotChunk', append);
  await devTools.send('HeapProfiler.takeHeapSnapshot');
  devTools.off('HeapProfiler.addHeapSnapshotChunk', append);
  const { snapshot, nodes, strings } = JSON.parse(json);
  const fields = snapshot.meta.node_fields;
  const [type, name, size] = ['type', 'name', 'self_size'].map((field) => fields.indexOf(field));
  const bytes = { arrays: 0, code: 0, objects: 0 };
  for (let node = 0; node < nodes.length; node += fields.length) {
    const kind = snapshot.meta.node_types[type][nodes[node + type]];
    if (strings[nodes[node + name]] === 'system / JSArrayBufferData') bytes.arrays += nodes[node + size];
    else if (kind === 'code') bytes.code += nodes[node + size];
    else if (kind !== 'native') bytes.objects += nodes[node + size];
  }
  expect(Math.min(...Object.values(bytes))).toBeGreaterThan(0);
  return {
    'typed arrays, kB': Math.round(bytes.arrays / 1000),
    'compiled code, kB': Math.round(bytes.code / 1000),
    'objects, kB': Math.round(bytes.objects / 1000),
  };
}

test('opening beams in turn leaks no memory', async ({ app, page }) => {
  test.setTimeout(1_800_000);
  await watchWebGl(page);
  const { runId, cases } = await app.run(glulamStudy(20, { beams: 2 * measured + 1 }));
  const { weakest } = cases[0].landmarks;
  const devTools = await page.context().newCDPSession(page);

  /** Leads to another beam as a user does, within the screen, and waits until it is drawn. */
  async function press(name: string) {
    const draws = await page.evaluate(() => window.webgl.draws);
    await page
      .locator(`main nav button:is([aria-label="${name}"], :text-is("${name}"))`)
      .dispatchEvent('click');
    await page.waitForFunction((draws) => window.webgl.draws > draws, draws);
  }

  async function openInTurn(count: number) {
    for (let beam = 0; beam < count; beam++) await press(weakest > measured ? 'Previous beam' : 'Next beam');
    await expect(page.locator('h1')).toContainText(
      `Beam ${weakest + 1 + (weakest > measured ? -count : count)} `,
    );
    await press('Weakest');
  }

  /** Always taken with the weakest beam on the screen, since beams differ in their number of frames. */
  async function held() {
    await page.screenshot();
    await devTools.send('HeapProfiler.collectGarbage');
    const heap = (await devTools.send('Runtime.getHeapUsage')).usedSize;
    const graphics = await app.main(
      ({ app }) => app.getAppMetrics().find(({ type }) => type === 'GPU').memory,
    );
    return {
      'heap, kB': Math.round(heap / 1000),
      ...(await snapshotKilobytes(devTools)),
      'graphics process, MB': Math.round(graphics.workingSetSize / 1000),
      ...(await page.evaluate(() => ({
        'WebGL objects': window.webgl.objects(),
        'WebGL contexts': window.webgl.contexts().length,
      }))),
    };
  }

  await inspect(app, runId, weakest);
  await page.screenshot();
  await openInTurn(warmUp);
  const before = await held();
  const later: Record<string, typeof before> = {};
  for (let opened = measured; opened <= marks.at(-1); opened += measured) {
    await openInTurn(measured);
    if (marks.includes(opened)) later[`after ${opened} more`] = await held();
  }
  for (let time = 0; time < reopenings; time++) {
    await app.go({ screen: 'about' });
    await expect(page.getByRole('application')).toHaveCount(0);
    await inspect(app, runId, weakest);
  }
  const reopened = await held();
  later[`after leaving ${reopenings} times`] = reopened;
  console.table({ [`after ${warmUp} beams`]: before, ...later });

  for (const now of Object.values(later)) {
    expect(now['WebGL objects']).toBe(before['WebGL objects']);
    expect(now['WebGL contexts']).toBe(1);
    expect(now['typed arrays, kB'] / before['typed arrays, kB']).toBeLessThan(1.1);
    expect(now['objects, kB'] / before['objects, kB']).toBeLessThan(1.05);
  }
  for (const now of [later[`after ${measured} more`], reopened])
    expect(now['heap, kB'] / before['heap, kB']).toBeLessThan(1.25);
});

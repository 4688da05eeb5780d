import { expect, test } from './fixture';
import { glulamStudy, inspect, watchWebGl } from './inspector-view';

const [warmUp, measured, reopenings] = [10, 100, 3];

/** A beam's data lie outside the JavaScript heap, where only a snapshot counts them. */
async function typedArrayBytes(devTools) {
  let json = '';
  const append = ({ chunk }) => (json += chunk);
  devTools.on('HeapProfiler.addHeapSnapshotChunk', append);
  await devTools.send('HeapProfiler.takeHeapSnapshot');
  devTools.off('HeapProfiler.addHeapSnapshotChunk', append);
  const { snapshot, nodes, strings } = JSON.parse(json);
  const fields = snapshot.meta.node_fields;
  const [name, size] = [fields.indexOf('name'), fields.indexOf('self_size')];
  let bytes = 0;
  for (let node = 0; node < nodes.length; node += fields.length)
    if (strings[nodes[node + name]] === 'system / JSArrayBufferData') bytes += nodes[node + size];
  expect(bytes).toBeGreaterThan(0);
  return bytes;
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
      'typed arrays, kB': Math.round((await typedArrayBytes(devTools)) / 1000),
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
  await openInTurn(measured);
  const after = await held();
  for (let time = 0; time < reopenings; time++) {
    await app.go({ screen: 'about' });
    await expect(page.getByRole('application')).toHaveCount(0);
    await inspect(app, runId, weakest);
  }
  const reopened = await held();
  console.table({
    [`after ${warmUp} beams`]: before,
    [`after ${measured} more`]: after,
    [`after leaving ${reopenings} times`]: reopened,
  });

  for (const later of [after, reopened]) {
    expect(later['WebGL objects']).toBe(before['WebGL objects']);
    expect(later['WebGL contexts']).toBe(1);
    // The heap also holds compiled code, which grows a little.
    expect(later['typed arrays, kB'] / before['typed arrays, kB']).toBeLessThan(1.1);
    expect(later['heap, kB'] / before['heap, kB']).toBeLessThan(1.25);
  }
});

import { expect, test } from './fixture';
import { glulamStudy, inspect, watchWebGl } from './inspector-view';

const [warmUp, measured, reopenings] = [20, 100, 8];

test('opening beams in turn leaks no memory', async ({ app, page }) => {
  test.setTimeout(1_800_000);
  await watchWebGl(page);
  const { runId } = await app.run(glulamStudy(20, { beams: warmUp + measured + 1 }));
  const devTools = await page.context().newCDPSession(page);

  /** Always with beam 0 on the screen, since beams differ in their number of frames. */
  async function held() {
    await inspect(app, runId, 0);
    await page.screenshot();
    await devTools.send('HeapProfiler.collectGarbage');
    const objectGroup = 'memory';
    const { result } = await devTools.send('Runtime.evaluate', {
      expression: 'ArrayBuffer.prototype',
      objectGroup,
    });
    const { objects } = await devTools.send('Runtime.queryObjects', {
      prototypeObjectId: result.objectId!,
      objectGroup,
    });
    const arrays = await devTools.send('Runtime.callFunctionOn', {
      objectId: objects.objectId,
      functionDeclaration: 'function () { return this.reduce((sum, buffer) => sum + buffer.byteLength, 0); }',
    });
    await devTools.send('Runtime.releaseObjectGroup', { objectGroup });
    const graphics = await app.main(
      ({ app }) => app.getAppMetrics().find(({ type }) => type === 'GPU').memory,
    );
    return {
      'heap, kB': Math.round((await devTools.send('Runtime.getHeapUsage')).usedSize / 1000),
      'typed arrays, kB': Math.round(arrays.result.value / 1000),
      'graphics process, MB': Math.round(graphics.workingSetSize / 1000),
      ...(await page.evaluate(() => ({
        'WebGL objects': window.webgl.objects(),
        'WebGL contexts': window.webgl.contexts().length,
      }))),
    };
  }

  async function openInTurn(first: number, count: number) {
    for (let beam = first; beam < first + count; beam++) {
      const draws = await page.evaluate(() => window.webgl.draws);
      await inspect(app, runId, beam);
      await page.waitForFunction((draws) => window.webgl.draws > draws, draws);
    }
  }

  await openInTurn(1, warmUp);
  const before = await held();
  await openInTurn(1 + warmUp, measured);
  const after = await held();
  for (let time = 0; time < reopenings; time++) {
    await app.go({ screen: 'about' });
    await expect(page.getByRole('application')).toHaveCount(0);
    await openInTurn(1, 1);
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
    // One beam that is kept too long adds a third or more. The heap also holds compiled code, which grows a little.
    expect(later['typed arrays, kB'] / before['typed arrays, kB']).toBeLessThan(1.1);
    expect(later['heap, kB'] / before['heap, kB']).toBeLessThan(1.25);
  }
});

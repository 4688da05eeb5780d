// Pictures a screen in both languages and themes: npm run screenshot -- SCREEN [STUDY.json]
// SCREEN is a name, or a route as JSON. The study is run first, for the screens that show a run.
import { readFileSync } from 'node:fs';
import { test } from './fixture';

const [screen = 'start', studyFile] = JSON.parse(process.env.GLULAB_TOOL_ARGUMENTS ?? '[]');

test(`screenshots of ${screen}`, async ({ app }) => {
  const route = screen.startsWith('{') ? JSON.parse(screen) : { screen };
  if (studyFile) {
    const { runId, studyId, cases } = await app.run(JSON.parse(readFileSync(studyFile, 'utf8')));
    await app.go({
      runId,
      studyId,
      runIds: [runId],
      caseIndex: 0,
      beam: cases[0].landmarks.weakest,
      ...route,
    });
  } else await app.go(route);
  // Screens load lazily and charts draw in their own time.
  await app.page.waitForTimeout(2500);
  await app.screenshots(route.screen);
});

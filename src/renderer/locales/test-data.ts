import { translator } from './language.svelte';
import { asBuilt } from './test-data/as-built';
import { importing } from './test-data/import';
import { regression } from './test-data/regression';
import { screen } from './test-data/screen';
import { simulation } from './test-data/simulation';
import { statistics } from './test-data/statistics';

export const t = translator({
  ...screen,
  ...importing,
  ...statistics,
  ...regression,
  ...simulation,
  ...asBuilt,
});

import finnishBeams from '@resources/examples/finnish-beams.json';
import type { Draft } from '@main/archive/studies';
import { table } from '@main/cli/output';
import { referenceStudy, timeRun } from './support';

const sweep = { 'joints.tensileStrength': [20, 22.5, 25, 27.5, 30, 32.5, 35, 37.5, 40] };
const grade = 'section.zones.0.grade';

/** Blaß et al. 2009, Table 3-4: the grades by the beams that each had at each joint strength. */
const munich = {
  600: ['VIS-1', 'VIS-2', 'VIS-3'],
  500: ['RHO-4', 'RHO-5', 'EDYN-3'],
  400: ['EDYN-1', 'EDYN-2', 'EDYN-4'],
  100: ['E-1', 'E-2', 'E-3', 'E-9'],
};

// Section 4.5 does not give its joint strengths; 30 N/mm² is assumed.
const depths = {
  [grade]: ['VIS-1', 'VIS-3', 'RHO-4', 'RHO-5', 'EDYN-2', 'EDYN-4'],
  'section.zones.0.lamellae': [10, 20, 30, 40, 50, 60],
};

const campaign: Record<string, Draft[]> = {
  'Table 3-4, Munich grades': Object.entries(munich).map(([beams, grades]) => ({
    ...referenceStudy(Number(beams)),
    sweep: { [grade]: grades, ...sweep },
  })),
  'Table 3-6, Finnish beams': [{ ...finnishBeams, beams: 200, sweep }],
  'Section 4.5, depths': [{ ...referenceStudy(200), sweep: depths }],
};

/** Every simulation of the 2009 report, on all cores. */
export default async () => {
  const parts: [string, number, number][] = [];
  for (const [name, studies] of Object.entries(campaign)) {
    let [beams, seconds] = [0, 0];
    for (const study of studies) {
      const timed = await timeRun(study);
      beams += timed.run.beamsDone;
      seconds += timed.seconds;
    }
    parts.push([name, beams, seconds]);
  }
  parts.push(parts.reduce((sum, part) => ['All', sum[1] + part[1], sum[2] + part[2]]));
  console.log(
    table([
      ['part', 'beams', 'seconds'],
      ...parts.map(([name, ...figures]) => [name, ...figures.map((n) => n.toFixed(0))]),
    ]),
  );
};

import { execFileSync, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { inScratchFolder } from './support';

/** Seconds for LAPACK's dpbsv on one core; null without a C compiler and LAPACK (Debian: libopenblas-dev). */
export const timeLapack = (unknowns: number, halfBandwidth: number) =>
  inScratchFolder((folder) => {
    const program = join(folder, 'lapack');
    if (spawnSync('cc', ['-O2', 'bench/lapack.c', '-llapack', '-o', program]).status !== 0) return null;
    // OpenBLAS must be free to pick its fastest code for this processor.
    const { OPENBLAS_CORETYPE, OPENBLAS_L2_SIZE, ...others } = process.env;
    const env = { ...others, OPENBLAS_NUM_THREADS: '1' };
    return Number(
      execFileSync(program, [String(unknowns), String(halfBandwidth)], { env, encoding: 'utf8' }),
    );
  });

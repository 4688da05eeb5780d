import { z } from 'zod';
import { parse } from '@core/base/parse';
import { letterheadSchema } from '@core/report/letterhead';
import { letterheadOf, remember } from '@main/report/letterheads';
import { readLogo } from '@main/report/logo';
import { handler } from './handler';

const subject = z.union([
  z.strictObject({ runId: z.int().positive() }),
  z.strictObject({ search: z.string().max(1000) }),
]);

export const letterhead = {
  get: handler(subject, (subject, { archive }) => letterheadOf(archive, subject)),

  change: handler(z.strictObject({ subject, texts: z.unknown() }), ({ subject, texts }, { archive }) =>
    remember(archive, subject, parse(letterheadSchema, texts)),
  ),

  /** Asks for a file, unless the logo is to go. It gives the logo that holds afterwards. */
  setLogo: handler(
    z.strictObject({ subject, remove: z.boolean() }),
    async ({ subject, remove }, { archive, files }) => {
      const file = !remove && (await files.open(['png', 'jpg', 'jpeg']));
      if (file || remove) remember(archive, subject, { logo: file ? readLogo(file) : '' });
      return letterheadOf(archive, subject).logo;
    },
  ),
};

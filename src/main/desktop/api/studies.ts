import { z } from 'zod';
import { exportOf, importFile } from '@main/archive/transfer';
import { handler, type Context } from './handler';

const studyId = z.int().positive();
const draft = z.record(z.string(), z.unknown());
const name = z.string().trim().min(1).max(200);

/** Tells the window that the archive has changed, and passes the result on. */
export function changed<T>({ send }: Context, result: T): T {
  send('archiveChanged', null);
  return result;
}

export const studies = {
  list: handler(z.void(), (_, { archive }) => archive.studies.list()),

  /** In slices, so that other calls get their turn. Ask again until they are complete. */
  digests: handler(z.void(), (_, { archive }) => archive.digests.list(100)),

  get: handler(z.strictObject({ studyId }), (input, { archive }) => archive.studies.get(input.studyId)),

  /** Takes an unfinished study too. With `reuse`, a study with just this input serves, as for an example. */
  save: handler(
    z.strictObject({ studyId: studyId.optional(), study: draft, reuse: z.boolean().optional() }),
    ({ studyId, study, reuse }, context) => {
      const { studies } = context.archive;
      if (studyId) studies.update(studyId, { study });
      return changed(context, {
        studyId: studyId ?? (reuse ? studies.findOrAdd(study) : studies.add(study)),
      });
    },
  ),

  update: handler(
    z.strictObject({
      studyId,
      name: name.optional(),
      notes: z.string().max(100_000).optional(),
      tags: z.array(name).max(100).optional(),
    }),
    ({ studyId, ...labels }, context) => changed(context, context.archive.studies.update(studyId, labels)),
  ),

  /** Copies the input and the tags, without the runs. */
  duplicate: handler(z.strictObject({ studyId, name }), (input, context) => {
    const { study, tags } = context.archive.studies.get(input.studyId);
    return changed(context, {
      studyId: context.archive.studies.add({ ...study, name: input.name }, { tags }),
    });
  }),

  remove: handler(z.strictObject({ studyId }), async (input, context) => {
    for (const run of context.archive.studies.get(input.studyId).runs)
      if (run.status === 'running') await context.runner.stop(run.runId, 'paused');
    changed(context, context.archive.studies.setDeleted(input.studyId, true));
  }),

  restore: handler(z.strictObject({ studyId }), (input, context) =>
    changed(context, context.archive.studies.setDeleted(input.studyId, false)),
  ),

  /** A study file or an export. */
  importFile: handler(
    z.strictObject({ name: z.string().max(1000), bytes: z.instanceof(Uint8Array) }),
    (file, context) => changed(context, importFile(context.archive, file.name, file.bytes)),
  ),

  exportFile: handler(z.strictObject({ studyId }), (input, { archive }) => {
    const { bytes, dataSets } = exportOf(archive, input.studyId);
    return { bytes: new Uint8Array(bytes), dataSets };
  }),
};

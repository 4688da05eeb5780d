import { z } from 'zod';
import { refuse } from '@core/errors';
import { parse } from '@core/parse';
import { findGrade } from '@core/timber/grades/built-in';
import { gradeSchema, type Grade } from '@core/timber/grades/schema';
import { handler, type Context } from './handler';

const libraryOf = ({ archive }: Context) => archive.library<Grade>('grades');

/** The user's own grades. A study holds copies of those it uses, so none of this changes a study. */
export const grades = {
  list: handler(z.void(), (_, context): Grade[] => {
    const library = libraryOf(context);
    return library.list().flatMap(({ name }) => library.get(name) ?? []);
  }),

  /** Replaces a grade of the same name. `formerName` renames one, and then a name that is taken is refused. */
  save: handler(
    z.strictObject({ grade: z.unknown(), formerName: z.string().optional() }),
    (input, context): Grade => {
      const library = libraryOf(context);
      const grade: Grade = { ...parse(gradeSchema, input.grade), collection: 'own' };
      const { formerName = grade.name } = input;
      const renamed = formerName !== grade.name;
      if (findGrade(grade.name) || (renamed && library.get(grade.name)))
        refuse('name', { en: 'another grade has this name', de: 'eine andere Sortierung heißt schon so' });
      library.put(grade.name, grade);
      if (renamed) library.remove(formerName);
      return grade;
    },
  ),

  remove: handler(z.strictObject({ name: z.string() }), ({ name }, context) =>
    libraryOf(context).remove(name),
  ),
};

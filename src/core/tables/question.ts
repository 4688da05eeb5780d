import { InputError } from '../errors';
import type { Text } from '../text';

/** Something that a file leaves open, and the option that settles it. */
export interface Question {
  option: 'sheet' | 'delimiter' | 'decimal' | 'units' | 'censoredValues';
  /** The column that it concerns. */
  column?: string;
  message: Text;
  choices: string[];
}

/** Nothing can be read before this question is answered. */
export class Ambiguity extends InputError {
  readonly question: Question;

  constructor(question: Question) {
    super([{ place: '', message: question.message }]);
    this.question = question;
  }
}

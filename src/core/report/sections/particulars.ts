import { noSubstituteForTesting } from '../../base/publications';
import { text } from '../../base/text';
import type { Run } from '../../results/run';
import { describeStudy } from '../../study/describe';
import type { Formatter } from '../formatter';
import { html, type Content } from '../markup';
import { assumptionLines, recordLines, warningLines } from '../particulars';
import { facts, lowered, note, section } from '../parts';

export function warningsSection(run: Run, formatter: Formatter): Content {
  const lines = warningLines(run, formatter);
  return lines.length > 0 && section(formatter.word('warnings'), facts(lines));
}

/** A long value, such as a grade, reads better with a line for each of its named parts. */
function inLines(value: string): Content {
  if (value.length < 100) return value;
  const parts = value.split(/; (?=\p{L})(?![^(]*\))/u);
  return parts.map((part, index) => [index > 0 && html`<br />`, part]);
}

export function inputsSection(run: Run, formatter: Formatter): Content {
  const { word, say } = formatter;
  const underAssumptions = new Set(assumptionLines(run, formatter).map(([name]) => name));
  const inputs = describeStudy(run.study).filter(
    ({ name, assumed }) => !assumed || !underAssumptions.has(say(name)),
  );
  const groups = [...new Set(inputs.map(({ group }) => say(group)))];
  const assumed = html` <span class="muted">${say(text('(assumed)', '(angenommen)'))}</span>`;
  return section(
    word('inputs'),
    groups.map((title) => [
      html`<h3>${title}</h3>`,
      facts(
        inputs
          .filter(({ group }) => say(group) === title)
          .map((input) => [
            say(input.name),
            [
              input.typeset ? lowered(say(input.typeset)) : inLines(say(input.value)),
              input.assumed && assumed,
            ],
          ]),
      ),
    ]),
  );
}

export const assumptionsSection = (run: Run, formatter: Formatter): Content =>
  section(
    formatter.word('assumptions'),
    note(
      formatter.say(
        text('The publications leave these values out.', 'Diese Werte fehlen in den Veröffentlichungen.'),
      ),
    ),
    facts(assumptionLines(run, formatter)),
  );

export function recordSection(run: Run, formatter: Formatter): Content {
  const method = formatter.say(
    text(
      'Each beam is built from randomly drawn timber and finger joints, and loaded to failure in a finite-element model with yielding in compression and cracking in tension. The same inputs, seed and model version give the same beams. The interval covers only the scatter of the simulation, not the uncertainty of the model or of its inputs.',
      'Jeder Träger wird aus zufällig erzeugten Brettern und Keilzinkenverbindungen aufgebaut und in einem Finite-Elemente-Modell mit Plastizieren auf Druck und Rissen auf Zug bis zum Bruch belastet. Gleiche Eingaben, gleicher Startwert und gleiche Modellversion ergeben dieselben Träger. Das Intervall erfasst nur die Streuung der Simulation, nicht die Unsicherheit des Modells oder seiner Eingaben.',
    ),
  );
  return section(
    formatter.word('record'),
    html`<div class="together">
      <p>${method} ${formatter.say(noSubstituteForTesting)}</p>
      ${facts(recordLines(run, formatter))}
    </div>`,
  );
}

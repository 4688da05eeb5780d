import { text, type Language, type Text } from '../base/text';
import { searchChart } from '../charts/search';
import { jointsOfBoards, jointStrengthText, prescribedJoints } from '../products/kit/joint-text';
import { textOf } from '../products/kit/field-text';
import { entryColumns, listed } from '../search/columns';
import { searchField } from '../search/fields';
import type { SearchResult } from '../search/result';
import {
  answerOf,
  featured,
  hasTarget,
  layupInWords,
  limitsInWords,
  methodOf,
  savingInWords,
  searchWords,
  targetInWords,
} from '../search/words';
import { coverPage, type Cover } from './cover/cover';
import { formatterOf, type Formatter } from './formatter';
import { noLetterhead, type Letterhead } from './letterhead';
import { html } from './markup';
import { documentOf } from './page';
import { facts, figure, lowered, note, section, table, type Fact } from './parts';
import { chartLegend, chartSvg } from './plots/chart';

function layups(result: SearchResult, { say, word, stress, range, number }: Formatter) {
  return featured(result).map(({ title, entry }) => {
    const { confirmed, values } = entry;
    const saving = savingInWords(entry);
    const cost: Fact = [say(searchWords.cost), `${number(entry.cost, 2)}${saving ? `. ${say(saving)}` : ''}`];
    return html`<div class="together">
      <h3>${say(title)}</h3>
      ${facts([
        [say(text('Layup, from the tension face', 'Aufbau, vom Zugrand aus')), say(layupInWords(entry))],
        ...(result.search.split ? [] : [cost]),
        [
          say(searchWords.strength),
          `${stress(values.strength)}; ${word('interval')}: ${range(confirmed?.q05Interval ?? [null, null])}; ${number(confirmed?.beams)} ${say(text('beams', 'Träger'))}`,
        ],
        [
          say(text('Modulus and density', 'E-Modul und Rohdichte')),
          `${stress(values.modulus, 0)}; ${number(values.density)} kg/m³`,
        ],
        [say(text('What limits it', 'Was ihn begrenzt')), say(limitsInWords(result.search.target, entry))],
      ])}
    </div>`;
  });
}

function inputs({ search }: SearchResult, { say }: Formatter): Fact[] {
  return Object.entries(searchField.fields ?? {}).flatMap(([key, spec]): Fact[] => {
    const value = search[key as keyof typeof search];
    if (
      key === 'name' ||
      value === undefined ||
      (typeof value === 'object' && Object.keys(value).length === 0)
    )
      return [];
    const lines = Array.isArray(value)
      ? value.map((each) => textOf(each, spec.entry))
      : [textOf(value, spec)];
    return [[say(spec.name), lines.map((line) => html`<div>${say(line)}</div>`)]];
  });
}

const tableNote = (hasJoints: boolean): Text =>
  text(
    '{joints}“From” and “to” bound the 95 % interval of the 5 % quantile. Estimated: by a quick model. Tried: simulated on few beams. Confirmed: simulated on fresh beams.',
    '{joints}„Von“ und „bis“ begrenzen das 95-%-Intervall des 5-%-Quantils. Geschätzt: mit einem schnellen Modell. Erprobt: an wenigen Trägern simuliert. Bestätigt: an neuen Trägern simuliert.',
    {
      joints: hasJoints
        ? text(
            'f_{m,j,k} and f_{t,j,k} are the bending and tensile strength of the finger joints. ',
            'f_{m,j,k} und f_{t,j,k} sind die Biege- und die Zugfestigkeit der Keilzinkenverbindungen. ',
          )
        : '',
    },
  );

function questionOf({ split, target }: SearchResult['search']): Text {
  if (!split)
    return text(
      'Which layup of the boards on offer reaches the target ({target}) at the least cost?',
      'Welcher Aufbau aus den angebotenen Brettern erreicht das Ziel ({target}) mit den geringsten Kosten?',
      { target: targetInWords(target) },
    );
  return text(
    'Which limit of the dynamic modulus best splits the boards “{split}” between the outer zones and the inner one{hasTarget, select, true { (target: {target})} other {}}?',
    'Welche Grenze des dynamischen E-Moduls teilt die Bretter „{split}“ am besten auf Randzonen und Innenzone auf{hasTarget, select, true { (Ziel: {target})} other {}}?',
    { split, hasTarget: hasTarget(target), target: targetInWords(target) },
  );
}

function coverOf(result: SearchResult, letterhead: Letterhead, { say }: Formatter): Cover {
  const { search, done, best, nearest } = result;
  const [winner] = best.length > 0 || nearest ? featured(result) : [undefined];
  const strength = winner?.entry.jointStrength;
  return {
    letterhead,
    title: search.name,
    subject: say(search.split ? searchWords.limit : searchWords.cheapest),
    question: say(questionOf(search)),
    answer: say(answerOf(result)),
    remarks: [say(methodOf(result))],
    beam:
      done && winner
        ? {
            layout: winner.entry.layout,
            label: say(winner.title),
            joints: [
              strength ? { name: prescribedJoints, value: jointStrengthText(strength) } : jointsOfBoards,
            ],
          }
        : undefined,
  };
}

/** A search's report as one HTML file. */
export function searchPage(result: SearchResult, language: Language, letterhead = noLetterhead): string {
  const formatter = formatterOf(language);
  const { say } = formatter;
  const { name, split } = result.search;
  const chart = searchChart(result, language);
  const label = say(split ? searchWords.yieldChart : searchWords.costChart);
  const picture = [chartSvg(chart, { label, width: 650, height: 240, language }), chartLegend(chart)];
  const body = html`<main>
    ${coverPage(coverOf(result, letterhead, formatter), formatter)}
    ${[
      result.entries.length > 0 &&
        section(say(text('Result', 'Ergebnis')), figure(picture, label), layups(result, formatter)),
      result.entries.length > 0 &&
        section(
          say(split ? searchWords.limits : searchWords.front),
          table(
            entryColumns(result, language).map((column, at) => ({
              ...column,
              wide: at === 0,
              title: lowered(column.symbol ?? column.title),
            })),
            listed(result),
          ),
          note(lowered(say(tableNote(!split)))),
        ),
      section(say(text('Inputs', 'Eingaben')), facts(inputs(result, formatter))),
    ]}
  </main>`;
  return documentOf(name, body, language);
}

// The question that a run asks, and its answer, each in a sentence.
import { joined, text, type Text } from '../../base/text';
import { depthOf, widthOf } from '../../mechanics/grid';
import { hasClasses, productOf } from '../../products';
import type { ClassCheck } from '../../results/class-check';
import { standardAnswer } from '../../results/class-notes';
import { classHeadline, classReasons, rounded } from '../../results/class-words';
import { jointAnswers, jointQuestion } from '../../results/joint-answer';
import { loadsText } from '../../results/member';
import { checkName, checkWords, fails, governingText, wholePercent } from '../../results/member-checks/words';
import type { CaseResult, Run } from '../../results/run';
import { verdictsOf } from '../../results/verdicts';
import type { StrengthClass } from '../../standards/en14080-classes';
import { jointStrengthField } from '../../study/cases';
import { caseLabel, fieldName } from '../../study/describe';
import { fieldNameAmong, zoneCountOf } from '../../study/describe/names';
import type { Formatter } from '../formatter';
import { shortened } from '../parts';
import type { Finding } from './cover';

const noResult = text('There is no result yet.', 'Es liegt noch kein Ergebnis vor.');

const strengthName = (cases: CaseResult[]): Text => {
  const inTension = cases.filter(({ layout }) => layout.loading.kind === 'tension').length;
  if (inTension === 0) return text('bending strength', 'Biegefestigkeit');
  return inTension === cases.length
    ? text('tensile strength', 'Zugfestigkeit')
    : text('strength', 'Festigkeit');
};

const classRemark = (check: ClassCheck): Text => joined([classReasons(check), standardAnswer(check)], ' ');

function ofBeam({ study, cases }: Run, { say }: Formatter): Finding {
  const [{ layout, q05, q05Interval, classCheck: check }] = cases;
  const strength = strengthName(cases);
  const question = text(
    'What characteristic {strength} does this layup reach ({product}, {width, number, ::.#}\u00a0×\u00a0{depth, number, ::.#}\u00a0mm){classes, select, true {, and which strength class is that} other {}}?',
    'Welche charakteristische {strength} erreicht dieser Aufbau ({product}, {width, number, ::.#}\u00a0×\u00a0{depth, number, ::.#}\u00a0mm){classes, select, true {, und welcher Festigkeitsklasse entspricht er} other {}}?',
    {
      strength,
      product: productOf(study.product).name,
      width: widthOf(layout.mesh),
      depth: depthOf(layout.mesh),
      classes: hasClasses(study.product, layout),
    },
  );
  const answer = text(
    'The simulated 5 % quantile of the {strength} is {q05}\u00a0N/mm²{bounded, select, true { (95 % interval: {low} to {high})} other {}}{verdict, select, yes {, and the layup reaches {name}} no {, and the layup reaches no strength class} open {, and it is not sure whether the layup reaches {name}} other {}}.',
    'Das simulierte 5-%-Quantil der {strength} beträgt {q05}\u00a0N/mm²{bounded, select, true { (95-%-Intervall: {low} bis {high})} other {}}{verdict, select, yes {, und der Aufbau erreicht {name}} no {, und der Aufbau erreicht keine Festigkeitsklasse} open {, und es ist nicht sicher, ob der Aufbau {name} erreicht} other {}}.',
    {
      strength,
      q05: rounded(q05, 1),
      bounded: !q05Interval.includes(null),
      low: rounded(q05Interval[0], 1),
      high: rounded(q05Interval[1], 1),
      verdict: check?.verdict === 'not-sure' ? 'open' : (check?.verdict ?? 'none'),
      name: check?.strengthClass ?? '',
    },
  );
  return {
    question: say(question),
    answer: say(q05 === null ? noResult : answer),
    remarks: check ? [say(classRemark(check))] : [],
  };
}

function ofMember([{ layout, loadFactor, memberChecks: checks }]: CaseResult[], { say }: Formatter): Finding {
  const { mesh, loading } = layout;
  const question = say(
    text(
      'What load does this member carry in bending, and how high is its utilisation in design?',
      'Welche Last trägt dieses Bauteil auf Biegung, und wie hoch ist es in der Bemessung ausgenutzt?',
    ),
  );
  if (!loadFactor || !checks || loading.kind !== 'member')
    return { question, answer: say(noResult), remarks: [] };
  const answer = text(
    '95 % of these members carry {loads}, which is {factor, number, ::.00} times the given loads (short-term, without safety factors), and the highest utilisation in design is {percent, number}\u00a0% ({check}).',
    '95 % dieser Bauteile tragen {loads}, das {factor, number, ::.00}-Fache der gegebenen Lasten (kurzzeitig, ohne Sicherheitsbeiwerte), und die höchste Ausnutzung in der Bemessung beträgt {percent, number}\u00a0% ({check}).',
    {
      factor: loadFactor.q05,
      loads: shortened(say(loadsText(mesh, loading, loadFactor.q05)), 60),
      percent: wholePercent(checks.governing.design.utilisation),
      check: checkName(checks.governing, checks),
    },
  );
  const incomplete = text(
    'This is no complete structural design: the section “{title}” names what was not checked.',
    'Dies ist kein vollständiger statischer Nachweis: Der Abschnitt „{title}“ nennt, was nicht nachgewiesen ist.',
    { title: checkWords.title },
  );
  return {
    question,
    answer: say(answer),
    remarks: [say(incomplete)],
  };
}

function ofSweep({ study, cases }: Run, { say, word, number, stress }: Formatter): Finding {
  const ofMembers = cases.every(({ layout }) => layout.loading.kind === 'member');
  const varied = [
    ...(study.variants ? [fieldName('variants')] : []),
    ...Object.keys(study.sweep ?? {}).map((path) => fieldNameAmong(path, zoneCountOf(study))),
  ];
  const question = text(
    'How does the characteristic {what} change over the {count, number} cases of this study (varied: {varied})?',
    'Wie ändert sich die charakteristische {what} über die {count, number} Fälle dieser Studie (variiert: {varied})?',
    {
      what: ofMembers ? text('load', 'Traglast') : strengthName(cases),
      count: cases.length,
      varied: shortened([...new Set(varied.map(say))].join(', '), 120),
    },
  );
  const solved = cases
    .flatMap((result, index) => {
      const value = ofMembers ? result.loadFactor?.q05 : result.q05;
      return typeof value === 'number' ? { value, index } : [];
    })
    .sort((a, b) => a.value - b.value);
  if (solved.length === 0) return { question: say(question), answer: say(noResult), remarks: [] };
  const [low, high] = [solved[0], solved[solved.length - 1]].map(({ value, index }) => {
    const label = shortened(say(caseLabel(cases[index])), 80);
    return `${ofMembers ? number(value, 2) : stress(value)} (${word('case')} ${index + 1}: ${label})`;
  });
  const answer = text(
    'The simulated 5 % quantile{ofMembers, select, true { of the load factor} other {}} {count, plural, one {is so far known for one case only: {low}} other {ranges from {low} to {high}}}.',
    'Das simulierte 5-%-Quantil{ofMembers, select, true { des Lastfaktors} other {}} {count, plural, one {ist bisher nur für einen Fall bekannt: {low}} other {reicht von {low} bis {high}}}.',
    { ofMembers, count: solved.length, low, high },
  );
  return { question: say(question), answer: say(answer), remarks: [word('seeResult')] };
}

function ofTarget(run: Run, target: StrengthClass, { say, word, language }: Formatter): Finding {
  const verdicts = verdictsOf(run);
  const needed = jointAnswers(run, language);
  const sweepsJoints = run.study.sweep?.[jointStrengthField] !== undefined;
  if (sweepsJoints && needed.length === 1)
    return { question: say(jointQuestion(target)), answer: needed[0], remarks: [word('seeResult')] };
  const isOne =
    new Set(
      run.cases.map(({ variant, swept }) => JSON.stringify([variant, { ...swept, [jointStrengthField]: 0 }])),
    ).size === 1;
  const question = say(
    isOne
      ? text(
          'Does this layup, with these boards and finger joints, reach the strength class {target}?',
          'Erreicht dieser Aufbau mit diesen Brettern und Keilzinkenverbindungen die Festigkeitsklasse {target}?',
          { target },
        )
      : text(
          'Which of the beams of this study reach the strength class {target}?',
          'Welche Träger dieser Studie erreichen die Festigkeitsklasse {target}?',
          { target },
        ),
  );
  if (verdicts.length === 0) return { question, answer: say(noResult), remarks: [] };
  if (isOne) {
    const [{ check }] = verdicts;
    const joints = needed.map((words) => `${say(jointQuestion(target))} ${words}`);
    return {
      question,
      answer: say(classHeadline(check, target)),
      remarks: [say(classRemark(check)), ...joints],
    };
  }
  const having = (verdict: ClassCheck['verdict']) =>
    verdicts.filter(({ check }) => check.verdict === verdict);
  const answer = text(
    '{target} is reached {open, plural, =0 {} other {for certain }}by {yes, plural, =0 {none} other {#}} of the {all, number} beams compared{yes, plural, =0 {} other { ({names})}}{open, plural, =0 {} other {, and for # of them it is open}}.',
    '{target} wird von {yes, plural, =0 {keinem} one {einem} other {#}} der {all, number} verglichenen Träger {open, plural, =0 {} other {sicher }}erreicht{yes, plural, =0 {} other { ({names})}}{open, plural, =0 {} one {, und bei einem bleibt es offen} other {, und bei # bleibt es offen}}.',
    {
      target,
      yes: having('yes').length,
      all: verdicts.length,
      open: having('not-sure').length,
      names: shortened(
        having('yes')
          .map(({ label }) => say(label))
          .join('; '),
        140,
      ),
    },
  );
  return { question, answer: say(answer), remarks: [word('seeResult')] };
}

function asked(run: Run, formatter: Formatter): Finding {
  const { study, cases } = run;
  if (study.targetClass) return ofTarget(run, study.targetClass, formatter);
  if (cases.length > 1) return ofSweep(run, formatter);
  return cases[0].layout.loading.kind === 'member' ? ofMember(cases, formatter) : ofBeam(run, formatter);
}

/** Whatever a run asks, a member that fails in design must not pass the first page unmentioned. */
function failedChecks({ cases }: Run): Text[] {
  const failed = cases.flatMap(({ memberChecks: checks }) => (checks && fails(checks) ? [checks] : []));
  if (failed.length === 0) return [];
  if (cases.length === 1) return failed.map(governingText);
  return [
    text(
      'In {count, number} of the {all, number} cases, a design check fails.',
      'In {count, number} der {all, number} Fälle ist ein Nachweis der Bemessung nicht erfüllt.',
      { count: failed.length, all: cases.length },
    ),
  ];
}

export function findingOf(run: Run, formatter: Formatter): Finding {
  const finding = asked(run, formatter);
  return { ...finding, remarks: [...failedChecks(run).map(formatter.say), ...finding.remarks] };
}

import { outside } from '../../base/range';
import { joined, text, type Text } from '../../base/text';
import { layupFactor } from '../../formulas/combined-layup';
import { depthFactor, simulatedDepths } from '../../formulas/depth-factor';
import { strengthEquation } from '../../formulas/strength-equations';
import { recommendedModel, simulatedJoints, strengthModels } from '../../formulas/strength-models';
import { words } from '../../formulas/words';
import { depthOf, type Mesh } from '../../mechanics/grid';
import { referenceDepth } from '../../standards/en14080-classes';
import type { ClosedForm, Prediction } from '../kit/closed-form';
import { departures } from '../kit/departures';
import { glulamFields } from './fields';
import { glulamDefaults, type GlulamInput } from './schema';
import { zoneValues, type ZoneValues } from './zone-values';

const knownValues = new Map<string, ZoneValues[]>();

/** They take thousands of boards to find, and the cases of a sweep over joints or depth share them. */
function valuesOf(input: GlulamInput): ZoneValues[] {
  const { tensileStrength: target, ...joints } = input.joints;
  const timber = input.section.zones.map((zone) => ({ ...zone, lamellae: 0 }));
  const key = JSON.stringify([timber, input.grades, input.material, joints, target === undefined]);
  const values = knownValues.get(key) ?? zoneValues(input);
  if (knownValues.size > 100) knownValues.clear();
  knownValues.set(key, values);
  return values.map((each, i) => ({
    ...each,
    jointStrength: timber[i].jointStrength ?? target ?? each.jointStrength,
  }));
}

/** The outer zone's boards and joints, and what refers this beam to the homogeneous one of 600 mm. */
function refer(input: GlulamInput, mesh: Mesh) {
  const depth = depthOf(mesh);
  const zones = valuesOf(input);
  return {
    board: zones[0].boardStrength,
    joint: zones[0].jointStrength,
    layup: layupFactor(
      zones.map(({ meanModulus }, i) => ({ depth: input.section.zones[i].lamellae, modulus: meanModulus })),
    ),
    // The regression gives 1.004 at the depth where the models hold as they are.
    size: depth === referenceDepth ? 1 : depthFactor(depth),
  };
}

const otherModel: Text = {
  en: 'The model was fitted to the 2009 material and failure rule, with random boards and joints; this case departs from that.',
  de: 'Das Modell beruht auf Material und Versagenskriterium von 2009 mit zufälligen Brettern und Keilzinkenverbindungen; dieser Fall weicht davon ab.',
};
const thinOuterZone: Text = {
  en: 'The outer zone is less than a sixth of the depth; the model does not see failures that start in the core.',
  de: 'Die Randzone ist dünner als ein Sechstel der Höhe; Brüche, die in der Innenzone beginnen, erfasst das Modell nicht.',
};

/** What the closed-form model takes in, or has a warning of its own for. */
const modelled = ['section', 'test', 'grades', 'joints.tensileStrength', 'joints.basis'];

const departs = (input: GlulamInput): boolean =>
  departures(glulamFields, input, glulamDefaults, modelled).length > 0;

/** Blaß et al. 2009: the model of 4.3 for the outer boards, over µ of 4.4, times kh of 4.5. */
function predict(input: GlulamInput, mesh: Mesh): Prediction {
  const depth = depthOf(mesh);
  const { board, joint, layup, size } = refer(input, mesh);
  const model = strengthModels[recommendedModel(board)];
  const { zones, lamellaThickness } = input.section;
  const isCombined = Math.abs(layup - 1) > 1e-9;
  const source = [
    text('Blaß et al. 2009, equation {number}', 'Blaß et al. 2009, Gleichung {number}', {
      number: model.tensile,
    }),
    ...(isCombined ? [text('µ = {layup, number}', 'µ = {layup, number}', { layup })] : []),
    ...(size === 1 ? [] : [text('kh = {size, number}', 'kh = {size, number}', { size })]),
  ];
  return {
    model: model.name,
    source: joined(source, '; '),
    q05: (strengthEquation(model.tensile, board, joint) * size) / layup,
    // Equation 46 was fitted to 5 % quantiles only.
    mean: model.mean && size === 1 ? strengthEquation(model.mean, board, joint) / layup : null,
    jointShare: model.jointShare && size === 1 ? strengthEquation(model.jointShare, board, joint) : null,
    warnings: [
      ...outside(words.boardStrength, board, 'N/mm²', model.boards),
      ...outside(words.jointTensileStrength, joint, 'N/mm²', simulatedJoints),
      ...outside(words.depth, depth, 'mm', simulatedDepths),
      ...(isCombined && 6 * zones[0].lamellae * lamellaThickness < depth ? [thinOuterZone] : []),
      ...(departs(input) ? [otherModel] : []),
    ],
  };
}

export const closedForm: ClosedForm<GlulamInput> = { predict, refer, joints: simulatedJoints };

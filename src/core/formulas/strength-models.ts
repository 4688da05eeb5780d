import type { Text } from '../base/text';
import type { EquationNumber } from './strength-equations';

export interface StrengthModel {
  name: Text;
  /** The 5 % quantile from the joints' tensile strength, and from their bending strength. */
  tensile: EquationNumber;
  bending: EquationNumber;
  mean?: EquationNumber;
  jointShare?: EquationNumber;
  /** Table 4-3, N/mm². */
  residualDeviation: number;
  /** The boards' characteristic tensile strengths behind it (Table 4-2), or those that 4.3 assigns to it. */
  boards: [number, number];
}

const model = (
  [en, de]: [string, string],
  tensile: EquationNumber,
  residualDeviation: number,
  boards: [number, number],
  more: Pick<StrengthModel, 'mean' | 'jointShare'> = {},
): StrengthModel => ({
  ...{ name: { en, de }, tensile, bending: (tensile + 1) as EquationNumber, residualDeviation, boards },
  ...more,
});

/** The ten models of Blaß et al. 2009, 4.2, named by the boards behind them. Machine grading is by density or dynamic modulus. */
export const strengthModels = {
  universal: model(['Universal model', 'Universalmodell'], 20, 1.65, [13, 35], { mean: 22, jointShare: 23 }),
  'visual-1': model(['Visual grading, model I', 'Visuell sortiert, Modell I'], 24, 1.068, [13, 21.3]),
  'visual-2': model(['Visual grading, model II', 'Visuell sortiert, Modell II'], 26, 0.9794, [13, 21.3], {
    mean: 28,
    jointShare: 29,
  }),
  density: model(['Graded by density', 'Nach Rohdichte sortiert'], 30, 1.741, [23.4, 24.6]),
  'dynamic-1': model(
    ['Graded by dynamic modulus, model I', 'Nach dynamischem E-Modul sortiert, Modell I'],
    32,
    1.456,
    [26.7, 34.6],
  ),
  'dynamic-2': model(
    ['Graded by dynamic modulus, model II', 'Nach dynamischem E-Modul sortiert, Modell II'],
    34,
    1.433,
    [26.7, 34.6],
  ),
  'machine-1': model(['Machine grading, model I', 'Maschinell sortiert, Modell I'], 36, 1.569, [22, 35], {
    mean: 38,
    jointShare: 39,
  }),
  'machine-2': model(['Machine grading, model II', 'Maschinell sortiert, Modell II'], 40, 1.567, [22, 35]),
  static: model(['Graded by static modulus', 'Nach statischem E-Modul sortiert'], 42, 2.022, [29.9, 36.5]),
  finnish: model(['Finnish universal model', 'Finnisches Universalmodell'], 44, 1.209, [22.3, 28.8]),
};
export type StrengthModelName = keyof typeof strengthModels;
export const strengthModelNames = Object.keys(strengthModels) as [StrengthModelName, ...StrengthModelName[]];

/** The joints' characteristic tensile strengths that were simulated for the models, N/mm². */
export const simulatedJoints: [number, number] = [20, 40];

/** 4.3 assigns equation 26 to boards up to 21 N/mm² and 36 from 22; the gap is split in the middle. */
export const modelBoundary = 21.5;
export const recommendedModel = (board: number): StrengthModelName =>
  board < modelBoundary ? 'visual-2' : 'machine-1';

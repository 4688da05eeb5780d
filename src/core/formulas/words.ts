import { text } from '../base/text';

/** The names of quantities that several formulas share. */
export const words = {
  boardStrength: text('Tensile strength of the boards', 'Zugfestigkeit der Bretter'),
  jointTensileStrength: text('Tensile strength of the joints', 'Zugfestigkeit der Keilzinkenverbindungen'),
  jointBendingStrength: text('Bending strength of the joints', 'Biegefestigkeit der Keilzinkenverbindungen'),
  beamStrength: text('Characteristic bending strength', 'Charakteristische Biegefestigkeit'),
  depth: text('Depth', 'Höhe'),
  width: text('Width', 'Breite'),
  span: text('Span', 'Stützweite'),
  depthFactor: text('Depth factor', 'Höhenfaktor'),
};

import { words } from '../../formulas/words';
import { named, type Named } from '../kit/calculator';

export const stress = 'N/mm²';

export const quantities = {
  board: { label: words.boardStrength, symbol: 'f_{t,0,l,k}', unit: stress },
  jointBending: { label: words.jointBendingStrength, symbol: 'f_{m,j,k}', unit: stress },
  jointTensile: { label: words.jointTensileStrength, symbol: 'f_{t,j,k}', unit: stress },
  beam: { label: words.beamStrength, symbol: 'f_{m,g,k}', unit: stress },
  strength: named('Characteristic strength', 'Charakteristische Festigkeit', 'f_{k}', stress),
  depth: { label: words.depth, symbol: 'h', unit: 'mm' },
  width: { label: words.width, symbol: 'b', unit: 'mm' },
  span: { label: words.span, symbol: 'l', unit: 'mm' },
  shearSpan: named('From a support to its load', 'Vom Auflager zur Last', 'a', 'mm'),
  depthFactor: { label: words.depthFactor, symbol: 'k_{h}', unit: '' },
  sizeFactor: named('Size factor', 'Größenfaktor', 'k'),
  layupFactor: named('Layup factor', 'Umrechnungsfaktor des Aufbaus', 'μ'),
  modulus: named('Mean modulus', 'Mittlerer E-Modul', 'E_{0,mean}', stress),
  density: named('Characteristic density', 'Charakteristische Rohdichte', 'ρ_{k}', 'kg/m³'),
} satisfies Record<string, Named>;

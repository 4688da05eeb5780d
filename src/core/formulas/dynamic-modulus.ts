/** From the first longitudinal frequency: Windeck 2021, equation 2.21. mm, Hz and kg/m³ give N/mm². */
export const dynamicModulus = (length: number, frequency: number, density: number): number =>
  (2 * length * frequency) ** 2 * density * 1e-12;

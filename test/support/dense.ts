/** Solves a dense system by Gaussian elimination with row pivoting. Both arguments are overwritten. */
export function solveDense(matrix: Float64Array[], load: Float64Array): Float64Array {
  const n = load.length;
  for (let k = 0; k < n; k++) {
    let pivot = k;
    for (let i = k + 1; i < n; i++) if (Math.abs(matrix[i][k]) > Math.abs(matrix[pivot][k])) pivot = i;
    [matrix[k], matrix[pivot]] = [matrix[pivot], matrix[k]];
    [load[k], load[pivot]] = [load[pivot], load[k]];
    for (let i = k + 1; i < n; i++) {
      const factor = matrix[i][k] / matrix[k][k];
      if (factor === 0) continue;
      for (let j = k; j < n; j++) matrix[i][j] -= factor * matrix[k][j];
      load[i] -= factor * load[k];
    }
  }
  for (let i = n - 1; i >= 0; i--) {
    for (let j = i + 1; j < n; j++) load[i] -= matrix[i][j] * load[j];
    load[i] /= matrix[i][i];
  }
  return load;
}

export const dataSets = {};

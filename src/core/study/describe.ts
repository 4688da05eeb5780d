/** A study's fields and values in words, in every language. All of it is plain text. */
export { caseLabel } from './describe/case-label';
export { describeStudy, differingInputs, type Input } from './describe/inputs';
export { fieldName, fieldUnit } from './describe/names';
export { valueText } from './describe/values';

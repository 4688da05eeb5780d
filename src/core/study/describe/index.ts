/** A study's fields and values in words, in every language. All of it is plain text. */
export { caseLabel } from './case-label';
export { describeStudy, differingInputs, type Input } from './inputs';
export { fieldName, fieldNameAmong, fieldUnit, valueText } from './names';

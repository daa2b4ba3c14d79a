export { type Example, examplesOf } from '../../src/ruleTests/examples.ts';

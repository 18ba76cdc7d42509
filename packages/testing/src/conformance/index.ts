export { describeConformance } from './describe-conformance.ts';
export type { ConformanceSuite, ElementCase, PropCase } from './suite.ts';

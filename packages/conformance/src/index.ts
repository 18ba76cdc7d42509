export { describeConformance } from './describe-conformance.ts';
export type { Act, ConformanceOptions, ConformanceSuite, ElementCase, PropCase } from './suite.ts';

import { toPlainData } from './plain-data.ts';
import type { Job } from './serve-job.ts';

const readExports: Job<undefined, Record<string, unknown>> = (exports) =>
  Promise.resolve(toPlainData({ ...exports }) as Record<string, unknown>);

export default readExports;

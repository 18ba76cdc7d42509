import { PLAIN, type Typesetting } from '../text/typesetting.ts';
import type { Choice, Plan } from './plan.ts';

const TYPESETTINGS: readonly Typesetting[] = [1, 1.3].flatMap((scale) =>
  [1, 1.7, 0.68].map((width) => (scale === 1 && width === 1 ? PLAIN : { scale, width })),
);

/** The choices that leave every block in its rank and order. */
export function gentleChoices(mayRetypeset: boolean, hasGroups: boolean): Choice[] {
  const typesettings = TYPESETTINGS.map((typesetting) => (plan: Plan) => ({ ...plan, typesetting }));
  const breadths = [false, true].map((slim) => (plan: Plan) => ({ ...plan, slim }));
  return [...(mayRetypeset ? [typesettings] : []), ...(hasGroups ? [breadths] : [])];
}

import { join } from 'node:path';
import { normalizePath } from 'vite';
import { OWN_FOLDER } from '../package-json.ts';

/** The style sheet and the font of formulas. Only a module that has a formula imports it. */
export const MATH_STYLES = normalizePath(join(OWN_FOLDER, 'styles/math.css'));

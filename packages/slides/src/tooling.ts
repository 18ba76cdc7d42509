// For the command. Not public.
export { typeset } from './content/typeset.ts';

// For the command, which is released with this package. It is not public: any release may change it.
export { isSecret, MAX_SECRET_LENGTH, MIN_SECRET_LENGTH } from './server/secrets.ts';

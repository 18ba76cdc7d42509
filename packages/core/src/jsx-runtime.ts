export { Fragment, jsx, jsxs, type JSX } from 'react/jsx-runtime';

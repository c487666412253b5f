// The package's exports. Each name is a promise: it keeps working in every later release. See docs/library.md.
export type * from './api';
export { fit } from './fit';
export { generate } from './generate';
export { identify } from './identify';
export { read } from './read';

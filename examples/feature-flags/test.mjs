// Which flags of the store break this test? From the folder examples, on one line:
//
//   mbf identify --oracle "node feature-flags/test.mjs" --true-when failure
//     --vars batch,cache,checksum,compress,freeze,log,lowercase,metrics,prefetch,pretty,trim,validate
//
// In VS Code, give the same variables and command to "MBF: Identify with a Command".
import assert from 'node:assert/strict';
import { openStore } from './store.mjs';

const store = openStore(new Set(process.env.MBF_TRUE?.split(' ')));
store.set('apples', 1);
store.set('pears', 2);
store.flush();
store.set('pears', 3);
assert.equal(store.get('apples'), 1);
assert.equal(store.get('pears'), 3);

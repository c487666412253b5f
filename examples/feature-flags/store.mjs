// A small key-value store with a dozen feature flags. Each flag works alone, but two combinations do not.
import { createHash } from 'node:crypto';
import { deflateSync, inflateSync } from 'node:zlib';

const digest = (bytes) => createHash('sha256').update(bytes).digest('hex');

export function openStore(flags) {
  const disk = new Map();
  const pending = new Map();
  const cache = new Map();
  const metrics = { reads: 0, writes: 0 };

  function keyOf(name) {
    if (flags.has('validate') && typeof name !== 'string') throw new TypeError('A key is a string.');
    const trimmed = flags.has('trim') ? name.trim() : name;
    return flags.has('lowercase') ? trimmed.toLowerCase() : trimmed;
  }

  function write(key, value) {
    const plain = Buffer.from(JSON.stringify(value, null, flags.has('pretty') ? 2 : 0));
    const bytes = flags.has('compress') ? deflateSync(plain) : plain;
    disk.set(key, { bytes, checksum: digest(plain) });
  }

  function read(key) {
    const { bytes, checksum } = disk.get(key);
    if (flags.has('checksum') && digest(bytes) !== checksum) throw new Error(`${key} is corrupt.`);
    return JSON.parse(flags.has('compress') ? inflateSync(bytes) : bytes);
  }

  return {
    metrics,

    set(name, value) {
      const key = keyOf(name);
      if (flags.has('log')) console.log('set', key);
      if (flags.has('metrics')) metrics.writes++;
      cache.delete(key);
      if (flags.has('batch')) pending.set(key, value);
      else write(key, value);
    },

    get(name) {
      const key = keyOf(name);
      if (flags.has('metrics')) metrics.reads++;
      const value = cache.get(key) ?? pending.get(key) ?? read(key);
      if (flags.has('cache')) {
        cache.set(key, value);
        if (flags.has('prefetch')) for (const other of disk.keys()) cache.set(other, read(other));
      }
      return flags.has('freeze') ? Object.freeze(value) : value;
    },

    flush() {
      for (const [key, value] of pending) write(key, value);
      pending.clear();
    },
  };
}

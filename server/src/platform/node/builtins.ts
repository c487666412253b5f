/** These take up to milliseconds each to load, and most runs import them and never call them. */
const LOADED_ON_USE = new Set([
  'node:child_process',
  'node:fs/promises',
  'node:os',
  'node:perf_hooks',
  'node:v8',
  'node:worker_threads',
]);

/** The `require` of a script, which has all else bundled. */
export function requireBuiltin(name: string): object {
  const load = (): object => {
    const builtin = process.getBuiltinModule(name);
    if (!builtin) throw new Error(`Node has no module ${name}.`);
    return builtin;
  };
  return LOADED_ON_USE.has(name)
    ? new Proxy({}, { get: (_, key): unknown => Reflect.get(load(), key) })
    : load();
}

import { useCallback, useState } from 'preact/hooks';
import { recall, remember } from './host';

/** As `useState`, for a small JSON value that outlives a reload of the window. `key` is unique in its page. */
export function usePersistent<Value>(key: string, initial: Value): [Value, (value: Value) => void] {
  const [value, setValue] = useState(() => (recall(key) as Value | undefined) ?? initial);
  const store = useCallback(
    (next: Value) => {
      remember(key, next);
      setValue(() => next);
    },
    [key],
  );
  return [value, store];
}

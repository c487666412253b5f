import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { IconButton, TextField, Toolbar } from '../kit/controls';
import { grouped, wholeNumberIn } from '../kit/numbers';

interface PagerProps {
  readonly offset: bigint;
  readonly count: bigint;
  readonly pageSize: bigint;
  readonly onChange: (offset: bigint) => void;
  readonly children: ComponentChildren;
}

export function Pager({ offset, count, pageSize, onChange, children }: PagerProps): VNode {
  const [typed, setTyped] = useState('');
  const [error, setError] = useState<string>();
  const pageOf = (index: bigint): bigint => index - (index % pageSize);
  const last = pageOf(count - 1n);
  const end = offset < last ? offset + pageSize : count;
  // A disabled button would drop the focus of a person who pages to the end by keyboard.
  const step = (icon: string, label: string, to: bigint): VNode => {
    const isPossible = to !== offset && to >= 0n && to <= last;
    return (
      <IconButton
        icon={icon}
        label={label}
        aria-disabled={!isPossible}
        onClick={isPossible ? () => onChange(to) : undefined}
      />
    );
  };
  const goTo = (text: string): void => {
    const number = wholeNumberIn(text) ?? 0n;
    const isValid = number >= 1n && number <= count;
    setError(isValid ? undefined : `Type a number from 1 to ${grouped(count)}.`);
    if (isValid) onChange(pageOf(number - 1n));
  };
  const edit = (text: string): void => {
    setTyped(text);
    setError(undefined);
  };
  return (
    <Toolbar>
      {last > 0n && (
        <span class="steps">
          {step('fold-up', 'First page', 0n)}
          {step('chevron-left', 'Previous page', offset - pageSize)}
          {step('chevron-right', 'Next page', offset + pageSize)}
          {step('fold-down', 'Last page', last)}
        </span>
      )}
      <span class="range" role="status">
        {grouped(offset + 1n)}–{grouped(end)} of {grouped(count)}
      </span>
      {last > 0n && (
        <TextField
          label="Go to no."
          size={8}
          inputMode="numeric"
          value={typed}
          error={error}
          onChange={edit}
          onEnter={goTo}
        />
      )}
      {children}
    </Toolbar>
  );
}

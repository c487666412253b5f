import { BadValue, orBadValue, type Quantity } from '../../core/quantity';
import { attempt, fail } from '../../text/mistake';
import type { Problem, Span } from '../../text/problem';
import type { Reading } from '../reading';
import { quoted } from '../scanning';

export function decimalAt(span: Span, text: string): number {
  const value = /^[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?$/i.test(text) ? Number(text) : NaN;
  if (Number.isFinite(value)) return value;
  fail(span, 'probability', `${quoted(text)} is no number. Write one such as 0.01 or 1e-2.`);
}

/** What `compute` gives. A bad value is a mistake at `span`. */
export function quantityAt(span: Span, compute: () => Quantity): Quantity {
  const result = orBadValue(compute);
  return result instanceof BadValue ? fail(span, 'probability', result.message) : result;
}

/** The probabilities of basic events. One that cannot be read stops only those who need it. */
export class ValueTable {
  private readonly quantities = new Map<string, Quantity>();
  private readonly valueSpans = new Map<string, Span>();
  private readonly unreadValues = new Map<string, Problem>();

  get contents(): Pick<Reading, 'stochastics' | 'valueSpans' | 'unreadValues'> {
    const { quantities, valueSpans, unreadValues } = this;
    return { stochastics: { quantities }, valueSpans, unreadValues };
  }

  set(name: string, { start, end }: Span, read: () => Quantity): void {
    const span = { start, end };
    const quantity = attempt({ push: (problem) => this.unreadValues.set(name, problem) }, () =>
      quantityAt(span, read),
    );
    this.valueSpans.set(name, span);
    if (quantity) this.quantities.set(name, quantity);
    else this.quantities.delete(name);
  }
}

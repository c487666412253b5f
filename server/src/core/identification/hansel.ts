import { pointAt } from '../point';
import type { Questions } from './query';
import type { TableKnowledge } from './table-knowledge';

/** Hansel's partition of the cube into symmetric chains of serial numbers, shortest first. */
export function hanselChains(arity: number): number[][] {
  let chains = [[0]];
  for (let bit = 1; bit < 2 ** arity; bit *= 2) {
    const raised = chains.map((chain) => chain.map((serial) => serial | bit));
    chains = [
      ...chains.map((chain, at) => chain.concat(raised[at].slice(-1))),
      ...raised.filter((chain) => chain.length > 1).map((chain) => chain.slice(0, -1)),
    ];
  }
  return chains.sort((a, b) => a.length - b.length);
}

/** By arity. A survey starts the strategy once for each function. */
const orders: (Int32Array | undefined)[] = [];

/** Hansel (1966): once the shorter chains are known, each chain has at most two unknown points. */
export function* hansel(f: TableKnowledge): Questions {
  const order = (orders[f.arity] ??= Int32Array.from(hanselChains(f.arity).flat()));
  for (let at = 0; at < order.length; at++) {
    if (f.valueAtSerial(order[at]) === undefined) yield { point: pointAt(order[at], f.arity), step: 'chain' };
  }
}

// How MMCS enters a race with the diagrams: the edges that it gets, and its time beside theirs, which is 1.
//
// Invariant: a listing depends only on the function's gates, whether its edges came packed or not. The edges and
// the engine that goes first decide the order of its terms. A count has no order, and takes the quickest way.
import type { Circuit } from '../../circuit';
import { PackedCircuit } from '../../packed-dnf';
import { PackedTerms } from '../../packed-terms';
import type { Form } from '../../term';
import { plainTerms } from '../circuits/shape';
import { distinctTerms } from './distinct-terms';

export interface MmcsEntry {
  readonly edges: PackedTerms;
  readonly share: number;
}

const LEAST_SHARE = 1 / 3;
/** In a count, MMCS goes before the diagrams only if transversals are expected to be shorter than this. */
const SHALLOW_DEPTH = 10;

/** Dense edges have short transversals, so the search is shallow. */
const shareAt = (density: number): number => LEAST_SHARE + 2 * density;

/** The circuit is plain in the form `written`. */
export function listingEntry(circuit: Circuit, written: Form): MmcsEntry {
  const edges =
    circuit instanceof PackedCircuit
      ? distinctTerms(circuit.terms, circuit.arity)
      : PackedTerms.of(plainTerms(circuit, written));
  let wires = edges.count;
  // A lone vertex is wired to the output, and has no gate of its own.
  for (let edge = 0; edge < edges.count; edge++) if (edges.sizeOf(edge) > 1) wires += edges.sizeOf(edge);
  return { edges, share: shareAt(wires / (circuit.arity * edges.count)) };
}

/**
 * A vertex hits the fraction `density` of the edges, so all are hit after about `depth` vertices, and the search
 * grows exponentially with that.
 */
export function countingEntry(circuit: Circuit, written: Form): MmcsEntry {
  const edges =
    circuit instanceof PackedCircuit ? circuit.terms : PackedTerms.of(plainTerms(circuit, written));
  const density = Math.min(1, edges.size / (circuit.arity * edges.count));
  const depth = 1 + Math.log(edges.count) / -Math.log(1 - density);
  return { edges, share: Math.max(LEAST_SHARE, Math.min(shareAt(density), SHALLOW_DEPTH / depth)) };
}

import type { Budget } from '../../core/budget';
import { quotient } from '../../core/engines/measures/integer-fold';
import type { Solver } from '../../core/engines/solver';
import { dependenciesOf, nodesOf, type Definition } from '../../core/formula';
import { isPartial } from '../../core/partial';
import type { Witness } from '../../core/point';
import { Refusal } from '../../core/refusal';
import type { Power } from '../../protocol';
import { witnessInWords } from '../point-words';
import { settled } from './probability';

const hasVote = ({ body }: Definition): boolean => [...nodesOf(body)].some(({ kind }) => kind === 'vote');

/** It has weights or `atleast`, or joins definitions that all have, as a parliament of two chambers does. */
export function isWrittenAsVote(definition: Definition): boolean {
  if (isPartial(definition)) return false;
  const parts = [...dependenciesOf(definition.body)];
  return hasVote(definition) || (parts.length > 0 && parts.every(hasVote));
}

export function whyNoPower(witness: Witness, variables: readonly string[]): string {
  return `Power needs a monotone function, with no inhibitor. This one is ${witnessInWords(witness, variables)}.`;
}

export function powerOf(solver: Solver, variables: readonly string[], budget: Budget): Power {
  const witness = solver.witness(budget);
  if (witness) throw new Refusal(whyNoPower(witness, variables));
  const powers = solver.powers(budget);
  const allSwings = powers.reduce((sum, { swings }) => sum + swings, 0n);
  return {
    winning: String(solver.truePoints(budget)),
    voters: powers.map(({ swings, shapleyShubik }, at) => ({
      variable: variables[at],
      swings: String(swings),
      banzhaf: allSwings > 0n ? settled(quotient(swings, allSwings)) : null,
      shapleyShubik: allSwings > 0n ? settled(shapleyShubik) : null,
    })),
  };
}

import type { Budget } from '../../budget';
import type { Chances } from '../../chance';
import type { ModularBdd } from '../diagrams/modular';
import { toTenDigits } from './birnbaum';
import { conditionalsOf, ITSELF, weighModules } from './probability';

/** The probability of a function with one variable true and with it false. Every importance measure follows. */
export interface Sensitivity {
  readonly ifTrue: number;
  readonly ifFalse: number;
  /** Their difference, which subtracting them would not give in full. */
  readonly birnbaum: number;
}

const WHOLE: Sensitivity = { ...ITSELF, birnbaum: 1 };

/**
 * For each variable, by the chain rule from the whole down to its module. The chances of modules are rounded, so
 * several modules must be monotone: Birnbaum's measure is then a sum of products, in which nothing cancels.
 */
export function sensitivitiesOf(modules: ModularBdd, chances: Chances, budget: Budget): Sensitivity[] {
  const weighed = weighModules(modules, chances, budget);
  const ofParts = new Map<number, Sensitivity>();
  let ofOthers = WHOLE;
  for (let place = modules.length - 1; place >= 0; place--) {
    const [module, outer] = [weighed[place], ofParts.get(~place) ?? WHOLE];
    const { probability, ifTrue, ifFalse } = conditionalsOf(module, outer, budget);
    const birnbaums = toTenDigits((pass) => pass(module.bdd, module.chances, budget));
    if (outer === WHOLE) ofOthers = { ifTrue: probability, ifFalse: probability, birnbaum: 0 };
    modules[place].order.forEach((part, level) =>
      ofParts.set(part, {
        ifTrue: ifTrue[level],
        ifFalse: ifFalse[level],
        birnbaum: outer.birnbaum * birnbaums[level],
      }),
    );
  }
  return chances.map((_, variable) => ofParts.get(variable) ?? ofOthers);
}

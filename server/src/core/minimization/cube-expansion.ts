// Shortens a DNF with no diagram and no list of barred points, as Espresso's first steps do. Each cube is expanded to a
// prime, and those that the others make needless are dropped. Each that stays has a point of its own. Of these points,
// any that no allowed cube joins need a term each, which bounds the length from below.
//
// Invariant: `terms` always holds all wanted points, and only allowed ones.
import type { Budget } from '../budget';
import { cubeOfPoint, pointIn, widened } from '../cubes';
import { partOutside } from '../engines/lists/cube-difference';
import { CubeIndex } from '../engines/lists/cube-index';
import type { WrittenPoints } from '../partial';
import type { Term } from '../term';

export interface Covers {
  readonly wanted: WrittenPoints;
  /** Together they hold each wanted cube whole. */
  readonly allowed: readonly Term[];
}

export class CubeExpansion {
  /** No such form has fewer terms. */
  fewest = 0;
  private readonly allowed: CubeIndex;
  private readonly slots: (Term | undefined)[];

  constructor(
    private readonly covers: Covers,
    private readonly arity: number,
  ) {
    this.allowed = new CubeIndex(covers.allowed);
    this.slots = covers.wanted.cubes.toSorted((a, b) => b.length - a.length);
  }

  get terms(): Term[] {
    return this.slots.filter((term) => term !== undefined);
  }

  improve(budget: Budget): void {
    const isAllowed = (cube: Term): boolean => this.isAllowed(cube, budget);
    for (const [at, cube] of this.terms.entries()) this.slots[at] = widened(cube, isAllowed);
    const apart: Term[] = [];
    for (const point of this.dropNeedless(budget)) {
      const around = (other: Term): Term => point.filter((literal, at) => literal === other[at]);
      if (!apart.some((other) => isAllowed(around(other)))) this.fewest = apart.push(point);
    }
  }

  private isAllowed(cube: Term, budget: Budget): boolean {
    budget.spend(this.allowed.all.length);
    return !partOutside(cube, this.allowed.cubesMeeting(cube), budget);
  }

  /** Returns, for each term that stays, a wanted point that no other holds. */
  private dropNeedless(budget: Budget): Term[] {
    const { slots, covers } = this;
    const [primes, wanted, open] = [this.terms, covers.wanted.cubes, covers.wanted.open].map(
      (cubes) => new CubeIndex(cubes),
    );
    const ownPart = (prime: Term, at: number): Term | undefined => {
      const others = primes.meeting(prime).filter((other) => other !== at && slots[other]);
      const covering = [...others.map((other) => primes.cubes[other]), ...open.cubesMeeting(prime)];
      for (const cube of wanted.cubesMeeting(prime)) {
        const part = partOutside([...cube, ...prime], covering, budget);
        if (part) return part;
      }
      return undefined;
    };
    return primes.cubes.flatMap((prime, at) => {
      const part = ownPart(prime, at);
      if (!part) slots[at] = undefined;
      return part ? [cubeOfPoint(pointIn(part, this.arity, 0))] : [];
    });
  }
}

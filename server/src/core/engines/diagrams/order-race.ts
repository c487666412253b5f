// Builds the BDD of one circuit in several orders by turns, and keeps the first that is finished. All go through the
// same gates, so unlike other contenders they can be compared on the way: one that has worked more than another did
// to get past its gate is held back. Work is counted in steps, as the first runner's time includes compiling.
//
// Invariant: a runner stops only by a throw from its budget, and is then fit to go on.
import { BudgetExceeded, type Budget } from '../../budget';
import type { Circuit } from '../../circuit';
import { countWires } from '../circuits/shape';
import type { Entrant } from '../orders/entrants';
import { Portion, type Resumable } from '../race';
import { BDD_ALGEBRA, Construction } from './construction';
import type { BddNode, Level } from './nodes';
import { planOf } from './plan';
import type { Bdd } from './store';

/** Where a runner was at the end of a turn. */
interface Mark {
  readonly gate: number;
  readonly work: number;
}

interface Runner extends Entrant {
  construction?: Construction<BddNode, Level>;
  planBytes: number;
  bytes: number;
  work: number;
  readonly marks: Mark[];
}

/** An easy circuit is done in the first turn, and the other orders are never worked out. */
const FIRST_TURN = 160_000;
const FIRST_TURN_PER_WIRE = 2;
const SHORTEST_TURN = 2 ** 14;
const TURN_GROWTH = 1 / 8;
/** An order that starts badly may still end best. */
const GREATEST_HANDICAP = 16;

class Turn extends Portion {
  work = 0;
  allowance = Infinity;

  override spend(steps = 1): void {
    super.spend(steps);
    if ((this.work += steps) > this.allowance) throw new BudgetExceeded('time');
  }
}

function handicapOf({ marks, work }: Runner, runners: readonly Runner[]): number {
  const gate = marks.at(-1)?.gate ?? Infinity;
  const least = Math.min(
    ...runners.map((other) => other.marks.find((mark) => mark.gate > gate)?.work ?? Infinity),
  );
  return Math.min(GREATEST_HANDICAP, Math.max(1, work / least) ** 2);
}

export function orderRace(circuit: Circuit, entrants: readonly Entrant[]): Resumable<Bdd> {
  const firstTurn = FIRST_TURN + FIRST_TURN_PER_WIRE * countWires(circuit);
  let runners: Runner[] = [];
  let finish: Bdd | undefined;

  const restOfFirstTurn = (): number => firstTurn - runners[0].work;

  function nextRunner(): Runner {
    if (restOfFirstTurn() > 0) return runners[0];
    const due = (runner: Runner): number =>
      ((runner.work + firstTurn / 2) * handicapOf(runner, runners)) / runner.share;
    return runners.reduce((a, b) => (due(b) < due(a) ? b : a));
  }

  function start(runner: Runner, budget: Budget): Construction<BddNode, Level> {
    const plan = planOf(circuit, runner.ordering(circuit, budget), budget);
    runner.planBytes = plan.steps.bytes;
    return new Construction(plan, BDD_ALGEBRA, budget);
  }

  function takeTurn(runner: Runner, budget: Budget): void {
    const others = runners.filter((other) => other !== runner);
    const room = new Portion(
      budget,
      others.reduce((bytes, other) => bytes + other.bytes, 0),
    );
    let turn: Turn | undefined;
    try {
      runner.construction ??= start(runner, Portion.forSetUp(room));
      turn = new Turn(room, runner.planBytes);
      if (others.length > 0)
        turn.allowance = Math.max(restOfFirstTurn(), SHORTEST_TURN, runner.work * TURN_GROWTH);
      finish = runner.construction.run(turn);
      runners = [];
    } catch (error) {
      if (!(error instanceof BudgetExceeded)) throw error;
      runner.work += turn?.work ?? 0;
      runner.marks.push({ gate: runner.construction?.gate ?? 0, work: runner.work });
      runner.bytes = Math.max(runner.bytes, room.peakBytes);
      if (error.resource !== 'time') runners = others;
      if (runners.length === 0) throw error;
      if (budget.millisecondsLeft === 0) throw new BudgetExceeded('time');
    }
  }

  return (budget) => {
    if (!finish && runners.length === 0)
      runners = entrants.map((entrant) => ({ ...entrant, planBytes: 0, bytes: 0, work: 0, marks: [] }));
    while (!finish) takeTurn(nextRunner(), budget);
    return finish;
  };
}

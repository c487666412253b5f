// What the directives of a file say together. Any edit may change it, so it takes a pass over a file that has some.
import {
  BadValue,
  chanceAt,
  DEFAULT_MISSION_TIME,
  dependsOnTime,
  orBadValue,
  type Quantity,
  type Stochastics,
} from '../core/quantity';
import { inferenceOf } from '../core/variables';
import { errorAt, moved, replacement, warningAt, type Problem, type Span } from '../text/problem';
import { listed, shortened } from '../text/wording';
import { spanOfValue } from './directive-parser';
import { namesOf } from './header-parser';
import type { Token } from './lexer';
import { printName } from './names';
import { NO_DIRECTIVES, type BoundStatement, type Directives, type Program } from './program';
import type { Run } from './syntax';
import { nearestName } from './unknown-name';

type Statements = Pick<Program, 'statements' | 'placements' | 'indexOfName' | 'isDirective'>;

/** Each takes a look at every variable. */
const MAX_SUGGESTIONS = 20;

/** Also of statements with mistakes, so that a slip in one does not question all its probabilities. */
function variablesOf(statements: readonly BoundStatement[]): Set<string> {
  const names = new Set<string>();
  const lists = new Set<Iterable<string>>();
  const longestRuns = new Map<number, number>();
  for (const { syntax, references, value } of statements) {
    if (syntax.kind === 'directive') continue;
    if (syntax.variables) lists.add(syntax.variables.names);
    for (const { name, target } of references) if (!target) names.add(name);
    const range = value && inferenceOf(value)?.range;
    if (range) longestRuns.set(range.first, Math.max(range.last, longestRuns.get(range.first) ?? 0));
  }
  for (const list of lists) for (const name of list) names.add(name);
  for (const [first, last] of longestRuns)
    for (let index = first; index <= last; index++) names.add(`x${index}`);
  return names;
}

function repeated(span: Span, message: string, first: Span): Problem {
  const related = [{ start: first.start, end: first.end, message: 'The first value.' }];
  return { ...errorAt(span, 'duplicate-name', `${message} Remove one of the two.`), related };
}

class Collector {
  readonly problems: Problem[] = [];
  private readonly quantities = new Map<string, Quantity>();
  private readonly valueSpans = new Map<string, Span>();
  private readonly subjects: (Token | Run)[] = [];
  private readonly timed: { quantity: Quantity; span: Span }[] = [];
  private missionTime: { span: Span; value?: number } | undefined;
  private allowsNotMonotone = false;

  add({ syntax }: BoundStatement, start: number): void {
    const { directive } = syntax;
    if (!directive) return;
    const span = moved(spanOfValue(syntax), start);
    if (directive.kind === 'allow') {
      this.allowsNotMonotone = true;
    } else if (directive.kind === 'probability') {
      const { quantity, subjects } = directive;
      for (const subject of subjects) this.assign(moved(subject, start), quantity, span);
      if (quantity && dependsOnTime(quantity)) this.timed.push({ quantity, span });
    } else if (this.missionTime) {
      this.problems.push(repeated(span, 'The mission time is already given.', this.missionTime.span));
    } else {
      this.missionTime = {
        span,
        value: directive.quantity?.kind === 'number' ? directive.quantity.value : undefined,
      };
    }
  }

  finish(program: Statements): Directives {
    const { quantities, valueSpans, allowsNotMonotone } = this;
    const stochastics: Stochastics = { quantities, missionTime: this.missionTime?.value };
    const time = stochastics.missionTime ?? DEFAULT_MISSION_TIME;
    for (const { quantity, span } of this.timed) {
      // No error, since a call may give another mission time.
      const chance = orBadValue(() => chanceAt(quantity, time));
      if (chance instanceof BadValue) this.problems.push(warningAt(span, 'probability', chance.message));
    }
    if (this.subjects.length > 0) this.questionSubjects(program);
    // With a mistake in the mission time, the default must not stand in for it.
    if (this.missionTime && stochastics.missionTime === undefined)
      for (const [name, quantity] of quantities) if (dependsOnTime(quantity)) quantities.delete(name);
    return { stochastics, valueSpans, allowsNotMonotone };
  }

  private assign(subject: Token | Run, quantity: Quantity | undefined, span: Span): void {
    let repeat: Problem | undefined;
    for (const name of namesOf(subject)) {
      const first = this.valueSpans.get(name);
      if (first) {
        repeat ??= repeated(subject, `“${shortened(name)}” already has a probability.`, first);
        this.quantities.delete(name);
        continue;
      }
      this.valueSpans.set(name, span);
      if (quantity) this.quantities.set(name, quantity);
    }
    if (repeat) this.problems.push(repeat);
    this.subjects.push(subject);
  }

  /** A name may be both a definition and a variable, as the genes of a network are. */
  private questionSubjects({ statements, indexOfName }: Statements): void {
    const variables = variablesOf(statements);
    let suggestionsLeft = MAX_SUGGESTIONS;
    for (const subject of this.subjects) {
      const unknown = namesOf(subject).filter((name) => !variables.has(name));
      const defined = unknown.find((name) => indexOfName.has(name));
      if (defined !== undefined) {
        const message = `“${shortened(defined)}” is a definition, so its probability follows from those of its variables. Give them values instead.`;
        this.problems.push(errorAt(subject, 'probability', message));
      } else if (unknown.length > 0) {
        const isHelped = subject.kind !== 'run' && suggestionsLeft-- > 0;
        this.problems.push(
          unused(subject, unknown, isHelped ? this.nearest(subject.text, variables) : undefined),
        );
      }
    }
  }

  /** Likeliest meant is a variable that still has no value. */
  private nearest(name: string, variables: ReadonlySet<string>): string | undefined {
    const all = [...variables];
    return (
      nearestName(
        name,
        all.filter((other) => !this.valueSpans.has(other)),
      ) ?? nearestName(name, all)
    );
  }
}

function unused(subject: Span, names: readonly string[], nearest: string | undefined): Problem {
  const message = `No function has the ${names.length > 1 ? 'variables' : 'variable'} ${listed(names.map(printName))}.`;
  if (nearest === undefined) return warningAt(subject, 'unknown-name', `${message} Check the spelling.`);
  const fix = { title: `Change to ${printName(nearest)}`, edits: [replacement(subject, printName(nearest))] };
  return warningAt(subject, 'unknown-name', `${message} Did you mean “${shortened(nearest)}”?`, [fix]);
}

/** The problems are in the file's offsets. */
export function collectDirectives(program: Statements): { directives: Directives; problems: Problem[] } {
  const { statements, placements, isDirective } = program;
  if (!isDirective.includes(true)) return { directives: NO_DIRECTIVES, problems: [] };
  const collector = new Collector();
  isDirective.forEach((isSo, index) => {
    if (isSo) collector.add(statements[index], placements[index].start);
  });
  return { directives: collector.finish(program), problems: collector.problems };
}

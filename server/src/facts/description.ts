// A summary as JSON, for `mbf info --json` and the library.
import type { Definition } from '../core/formula';
import {
  FACT_OF,
  PROPERTY_NAMES,
  type FactJson,
  type FactName,
  type FactValues,
  type PropertyName,
  type Summary,
} from './summary';

/** Of a form that was not found, `count` is null and there are no items. */
interface PrimesJson {
  count: string | null;
  items: string[][];
}

/** Whatever is not known, or does not apply, is null. */
export interface Description extends Pick<FactJson, 'witness' | 'lfmt' | 'llmf'> {
  name: string | null;
  variables: string[];
  /** Whether some point is a don't-care. */
  partial: boolean;
  /** Of a partial function, whether some monotone function agrees with it. */
  monotone: boolean | null;
  implicants: PrimesJson;
  implicates: PrimesJson;
  properties: { [Name in PropertyName]: FactJson[Name] | null };
}

/** Undefined for a fact that is missing. */
export function jsonOf<Name extends FactName>(
  name: Name,
  summary: Partial<FactValues>,
  variables: readonly string[],
): FactJson[Name] | undefined {
  const value = summary[name];
  return value === undefined ? undefined : FACT_OF[name].json(value, variables);
}

export function descriptionOf({ name, variables }: Omit<Definition, 'body'>, summary: Summary): Description {
  const json = <Name extends FactName>(fact: Name): FactJson[Name] | null =>
    jsonOf(fact, summary, variables) ?? null;
  return {
    name,
    variables: [...variables],
    partial: summary.isPartial === true && summary.openPoints !== 0n,
    monotone: summary.witness === undefined ? null : summary.witness === null,
    witness: json('witness'),
    implicants: json('implicants') ?? { count: null, items: [] },
    implicates: json('implicates') ?? { count: null, items: [] },
    lfmt: json('lfmt'),
    llmf: json('llmf'),
    properties: Object.fromEntries(
      PROPERTY_NAMES.map((fact) => [fact, json(fact)]),
    ) as Description['properties'],
  };
}

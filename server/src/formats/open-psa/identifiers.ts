/** What SCRAM takes: an XML name with no dot, and no hyphen at its end or beside another. */
const IDENTIFIER = /^[A-Za-z_]\w*(?:-\w+)*$/;

/** Gives out the names of a model's events, no two alike. */
export class Identifiers {
  private readonly taken = new Set<string>();
  /** Where to go on looking for a free name with this stem. */
  private readonly nextIndex = new Map<string, number>();

  /** `reserved` are the names that will be asked for. No other name is changed into one of them. */
  constructor(private readonly reserved: ReadonlySet<string>) {}

  /** The name itself, if it is an identifier and still free. */
  claim(name: string): string {
    if (!IDENTIFIER.test(name) || this.taken.has(name)) return this.fresh(name);
    this.taken.add(name);
    return name;
  }

  fresh(near: string): string {
    const letters = near
      .normalize('NFD')
      .replace(/\p{M}/gu, '')
      .replace(/\W+/g, '_')
      .replace(/^_+|_+$/g, '');
    const stem = /^[A-Za-z]/.test(letters) ? letters : `e${letters}`;
    let [name, index] = [stem, this.nextIndex.get(stem) ?? 1];
    while (this.taken.has(name) || this.reserved.has(name)) name = `${stem}_${index++}`;
    this.nextIndex.set(stem, index);
    this.taken.add(name);
    return name;
  }
}

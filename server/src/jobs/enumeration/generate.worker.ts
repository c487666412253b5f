// What the Generate view asks for.
import { LRUCache } from 'lru-cache';
import { openCatalogue, type Catalogue } from '../../core/generation/catalogue';
import { Listing } from '../../core/generation/listing';
import { Refusal } from '../../core/refusal';
import { vectorOf } from '../../core/truth-table';
import type { Notation } from '../../notation/terms';
import type { GeneratedFunction, GeneratedPage, ListingPlace, ListingScope, ParamsOf } from '../../protocol';
import { serveTasks } from '../job';
import { nameOf, RowPrinter } from './row-printer';
import { rangeOf } from './selection';

const MAX_PAGE_ROWS = 1000;

const catalogues = new LRUCache<string, Catalogue>({ max: 3 });

function catalogueOf({ n, only, from }: ListingScope): Catalogue {
  const key = [n, only, from].join();
  const catalogue = catalogues.get(key) ?? openCatalogue(n, only, rangeOf({ n, from }).first);
  catalogues.set(key, catalogue);
  return catalogue;
}

function listingAt({ scope, index }: ListingPlace, limit: number): Listing {
  if (!Number.isSafeInteger(index) || index < 0) throw new Refusal('A row has a whole index, from 0.');
  return new Listing({ limit, ...catalogueOf(scope).from(index) });
}

const tasks = {
  page({ count, notation, ...place }: ParamsOf<'mbf/generate/page'> & { notation: Notation }): GeneratedPage {
    const limit = Math.min(count, MAX_PAGE_ROWS);
    const listing = listingAt(place, limit);
    const printer = new RowPrinter(place.scope.n, notation);
    const rows = [];
    while (listing.next()) rows.push(printer.row(listing));
    const end = rows.length < limit ? place.index + rows.length : null;
    return { index: place.index, rows, total: catalogueOf(place.scope).size ?? end };
  },

  find(target: ParamsOf<'mbf/generate/find'>): ListingPlace {
    const { first } = rangeOf(target);
    const scope = { n: target.n, only: target.only };
    const index = catalogueOf(scope).indexOf?.(first);
    return index === undefined ? { scope: { ...scope, from: vectorOf(first) }, index: 0 } : { scope, index };
  },

  describe({ notation, ...place }: ListingPlace & { notation: Notation }): GeneratedFunction {
    const listing = listingAt(place, 1);
    if (!listing.next()) throw new Refusal('The listing ends before this row.');
    const name = nameOf(listing.rank ?? place.index);
    const definition = new RowPrinter(place.scope.n, notation).definition(name, listing.table);
    return { name, vector: vectorOf(listing.table), definition };
  },
};

export type GenerateTasks = typeof tasks;
serveTasks(tasks);

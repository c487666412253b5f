export type EnumerationRequests = Record<never, 'enumeration'>;

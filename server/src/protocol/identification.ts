export type IdentificationRequests = Record<never, 'identification'>;

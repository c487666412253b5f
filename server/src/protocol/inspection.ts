export type InspectionRequests = Record<never, 'inspection'>;

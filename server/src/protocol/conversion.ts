export type ConversionRequests = Record<never, 'conversion'>;

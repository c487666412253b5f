/** The build puts this in place of `performance.now`, whose first call takes over a millisecond to load ten modules. */
const millisecondsSinceStart = (): number => 1000 * process.uptime();

export { millisecondsSinceStart as 'performance.now' };

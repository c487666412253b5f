/** The text of a vector, or of the file that `@FILE` names: a vector of 17 variables is too long for a command line. */
export async function vectorArgument(argument: string): Promise<string> {
  if (argument !== '-' && !argument.startsWith('@')) return argument;
  const { readText } = await import('../input');
  return readText(argument.replace(/^@/, ''));
}

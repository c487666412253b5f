import { openUntitled } from '../editor/insert-definition';

const STARTER = `# Hover over a name for its prime implicants. Change a bit, and see whether f stays monotone.
f(x, y, z) = (0,0,1,1,0,1,1,1)
`;

export async function newFile(): Promise<void> {
  await openUntitled(STARTER);
}

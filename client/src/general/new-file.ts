import { openUntitled } from '../editor/insert-definition';

const STARTER = `f(x, y, z) = (0,0,1,1,0,1,1,1)

# Hover over f for its prime implicants.
# Change a bit, and see whether f stays monotone.
`;

export async function newFile(): Promise<void> {
  await openUntitled(STARTER);
}

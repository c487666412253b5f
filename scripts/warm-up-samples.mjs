// Small inputs that take the same ways through the code as real ones do.
const range = (length) => Array.from({ length }, (_, at) => at);

const NOTATION = `f(x, y, z) = y | x z
g = atleast(2, a, b, c) & (d | e) # a comment
h(x, y, z) = (0,0,1,1,0,1,1,1)
assert f == h
`;

const [GATES, EVENTS] = [40, 90];

/** A binary tree of gates. Some also use a gate of another branch, and events recur, so only some parts are modules. */
function gate(index, hasNegations) {
  const shared = index % 4 === 1 ? [GATES - 1 - (index % 3)] : [];
  const gates = [2 * index + 1, 2 * index + 2, ...shared].filter((other) => other > index && other < GATES);
  const events = [2 * index, 2 * index + 1, ...(index % 3 === 0 ? [2 * GATES + (index % 5)] : [])];
  const operands = [
    ...[...new Set(gates)].map((other) => `<gate name="g${other}"/>`),
    ...events.map((event) => `<basic-event name="e${event}"/>`),
  ];
  if (hasNegations && index % 7 === 3) operands[0] = `<not>${operands[0]}</not>`;
  const isParity = hasNegations && index % 11 === 10;
  const isVote = index % 6 === 0 && index > 0;
  const tag = isParity ? 'xor' : isVote ? 'atleast' : index % 3 === 1 ? 'and' : 'or';
  const formula = `<${tag}${tag === 'atleast' ? ' min="2"' : ''}>\n${operands.join('\n')}\n</${tag}>`;
  return `<define-gate name="g${index}">\n${formula}\n</define-gate>\n`;
}

const event = (index) =>
  `<define-basic-event name="e${index}">\n<float value="0.01"/>\n</define-basic-event>\n`;

const faultTree = (hasNegations) => `<?xml version="1.0"?>
<opsa-mef>
<define-fault-tree name="tree">
${range(GATES)
  .map((index) => gate(index, hasNegations))
  .join('')}</define-fault-tree>
<model-data>
${range(EVENTS).map(event).join('')}</model-data>
</opsa-mef>
`;

export const SAMPLES = {
  'short.mbf': NOTATION,
  'long.mbf': NOTATION + '# a comment\n'.repeat(1000),
  'tree.xml': faultTree(false),
  'negations.xml': faultTree(true),
  'edges.dat': range(14)
    .map((at) => `${at + 1} ${at + 2} ${((7 * at) % 11) + 20}\n`)
    .join(''),
};

import { expect, test } from 'vitest';
import { readProgram } from '../../../server/src/notation/read';
import { applyEdits } from '../../../server/src/text/problem';
import { meanings } from '../../support/notation';

const problemsIn = (text) => readProgram(text).problems;
const fixedBy = (text, { fixes }) => fixes.map(({ edits }) => applyEdits(text, edits));

test.each([
  ['f = E2F1 & CycD', 'f = "E2F1" & CycD'],
  ['f = E2F1 | CycD', 'f = "E2F1" | CycD'],
  ['f = !E2F1', 'f = !"E2F1"'],
  ['f = r1n1 & r2n1 | r1n2 & r2n2', 'f = "r1n1" & "r2n1" | "r1n2" & "r2n2"'],
  ['f = row.paid & ~row.late', 'f = "row.paid" & ~"row.late"'],
  ['f = GEN40.1 | line', 'f = "GEN40.1" | line'],
  ['f = a.b & c', 'f = "a.b" & c'],
  ['f = E2F1 & cell.cycle.on', 'f = "E2F1" & "cell.cycle.on"'],
  ['f = Pump A and Valve B', 'f = "Pump A" and "Valve B"'],
  ['f = Pump A | Pump B', 'f = "Pump A" | "Pump B"'],
  ['f = loss of power | fire', 'f = "loss of power" | fire'],
  ['f = irq[i] | irq[j]', 'f = "irq[i]" | "irq[j]"'],
  ['f = fails(pump) | fails(valve)', 'f = "fails(pump)" | "fails(valve)"'],
  ['f = x(0) and x(1)', 'f = x[0] and x[1]'],
  ['f = E2F1 + E2F3', 'f = "E2F1" + "E2F3"'],
  ['f = cyclin D1 + cyclin E | TGF β', 'f = "cyclin D1" + "cyclin E" | "TGF β"'],
  ['f = row["paid"] & a[i+1]', 'f = "row.paid" & "a[i+1]"'],
  ["f = operator's error or fan", 'f = "operator\'s error" or fan'],
  ['f = x1(t) ∨ x2(t)', 'f = "x1(t)" ∨ "x2(t)"'],
  ['f = Pump (main) and m.a', 'f = "Pump (main)" and "m.a"'],
  ['assign y = i2c0 | i2c1;', 'assign y = "i2c0" | "i2c1";'],
  ['=AND(Sheet1!A1, B1)', '=AND("Sheet1!A1", B1)'],
  ['=IF(a, "Yes", "No")\n', '=IF(a, 1, 0)\n'],
  ['f = to_dnf(a & (b | c))', 'f = (a & (b | c))'],
  ['f = INV(a | b)', 'f = !(a | b)'],
  ['assign #1 y = a & b;', 'assign y = a & b;'],
  ['and(y, a, b);', 'y = and(a, b);'],
  ['f = (A ∩ B) U C', 'f = (A ∩ B) | C'],
  ['f = A x B + C', 'f = A & B + C'],
  ['f = (p → q)~(~q → ~p)', 'f = (p → q) <-> (~q → ~p)'],
  ['Cout = AB + ACin + BCin', 'Cout = A & B + A & Cin + B & Cin'],
  ['Cout = AB + Cin(A + B)', 'Cout = A & B + Cin(A + B)'],
  ['g = a\nf = gc + gd', 'g = a\nf = g c + g d'],
  ['f = x1y + x2z', 'f(x1, x2, y, z) = x1y + x2z'],
  ["f = S'I0 + SI1", "f(I0, I1, S) = S'I0 + SI1"],
  ['f = ax1 + bx2', 'f(a, b, x1, x2) = ax1 + bx2'],
  ['f = yx + zw', 'f(w, x, y, z) = yx + zw'],
  ['f = 𝑥𝑦 + 𝑦𝑧', 'f(𝑥, 𝑦, 𝑧) = 𝑥𝑦 + 𝑦𝑧'],
  ['assign f = ab + bc', 'assign f = a b + b c'],
  ['f = x1x2Vx1x3', 'f = x1x2 | x1x3'],
  ['f = AvB', 'f = A | B'],
  ['f = a und b oder nicht c', 'f = a & b | ! c'],
  ['f = bomba y motor o red', 'f = bomba & motor | red'],
  ['return a and b', 'a and b'],
  ['f = p ~ q', 'f = p <-> q'],
  ['f = (p~q) | r', 'f = (p <-> q) | r'],
  ['f = "a & b | c"', 'f = a & b | c'],
  ['f = [1200; 1,000, 400, 300]', 'f = [1200; 1000, 400, 300]'],
  ['f = [1200;1,000,400,300]', 'f = [1200;1000,400,300]'],
  ['f = [1; 0,5, 0,5]', 'f = [1; 0.5, 0.5]'],
  ['f = [1.200; 1.000, 400]', 'f = [1200; 1000, 400]'],
  ['P(a) = 0.1\nf = a', 'probability a = 0.1\nf = a'],
  ['f = a + b.\n\nc + d', 'f = a + b;\n\nc + d'],
  ['f = p ∨ T', 'f = p ∨ true'],
  ['f = x1 | х1 y', 'f = x1 | x1 y'],
  ['f = x1 Â· x2', 'f = x1 · x2'],
  ['f = A*b + a*B', 'f = A*!B + !A*B'],
  ['f = ABc + aBC', 'f = A B !C + !A B C'],
])('%j is questioned, and may be %j', (text, meant) => {
  const problems = problemsIn(text);
  expect(problems).toMatchObject([{ code: 'ambiguous', severity: 'warning' }]);
  const fixed = fixedBy(text, problems[0]);
  expect(fixed[0]).toBe(meant);
  expect(fixed.flatMap(problemsIn)).toEqual([]);
  // The last fix keeps the value that the text has.
  if (!text.includes('\n')) expect(meanings(fixed.at(-1))).toEqual(meanings(text));
});

test('a vector that starts as a vote does stays a vector, and is questioned', () => {
  const text = 'f = (1; 1, 1, 1)';
  expect(meanings(text)).toEqual(['x1 x2: 1111']);
  expect(fixedBy(text, problemsIn(text)[0]).flatMap(meanings)).toEqual(['x1 x2: 1111', 'x1 x2 x3: 01111111']);
});

test.each([
  ...['x1y1 + x2y2', 'A1B2 + A2B1', 'x1x2 & x3', 'x1y2 | x2y1', 'A.B + C.D', 'x1.x2 + x3', 'A.1 + B'],
  ...['pump valve | fan', 'gas heat ∨ gas smoke', 'ATM Wip1 | Mdm2 p53', 'a b & c', 'clk en rst | x y z'],
  ...[
    '"pump A" & "valve B"',
    '"row.paid"',
    '"Ca2+"',
    'p53 & Mdm2',
    'in1 + in2',
    'IL2R | IL4R',
    'ERK1 + MEK1',
  ],
  ...['a | a ~b', 'a~b + ~a b', 'a[b + a]', 'pump(a | b)', 'A + F', 'a.b.\nc', 'Rb + Myc', 'a*A'],
  ...['A.B + B.Cin + A.Cin', 'CycD + CycE', 'ERK + Raf + MEK', 'x y z | a x b', 'S U V | T'],
  ...['[12; 4,4,4,2,2,1]', '[150; 100,100,50]', '[0.501; 0.125, 0.375, 1]', '[1.500; 1.000, 0.500]'],
])('%j stays quiet', (body) => expect(problemsIn(`f = ${body}`)).toEqual([]));

test.each([
  'f(pump, valve) = pump.valve',
  'f(E2, F1, c) = E2F1 & c',
  'f(a, b, c) = [100; 1,100, 4]',
  'pump = a\nvalve = b\nf = pump.valve | pump valve & c',
])('names that are declared or defined leave no doubt: %j', (text) => expect(problemsIn(text)).toEqual([]));

test.each([
  ['y <= a and b;', ['y = a and b;']],
  ['y <= a(0) and a(2);', ['y = a[0] and a[2];']],
  ['bool y = a && b;', ['y = a && b;']],
  ['f = a >> b', ['f = a -> b']],
  ['f = a & ~b >> (c | d) & e', ['f = a & (~b -> (c | d)) & e']],
  ['f = a >> b >> c', ['f = (a -> b) -> c']],
  ["y(0) <= a(0) and '1' after 5 ns; -- carry", ['y[0] = a[0] and 1 ;  # carry']],
  ["assign y = a & 1'b1; /* carry */", ['assign y = a & 1;  # carry ']],
  ['=(A1*B1)+OR(A2:A4)', ['(A1*B1)+OR(A2..A4)']],
  ['f = all([a, b]),', ['f = all(a, b)']],
  ['f = [51: 49 48 3]', ['f = [51; 49, 48, 3]']],
  ['f = [.5; .3; .4]', ['f = [0.5; 0.3, 0.4]']],
  ['f = [1/2; 1/3, 1/3, 1]', ['f = [3; 2, 2, 6]']],
  ["f = {pump-1, 'b'}, {c}", ['f = "pump-1" & b | c', 'f = ("pump-1" | b) & (c)']],
  ['f = -a | b', ['f = !a | b']],
  ['f = (4101.1 and 310.2) or 77.1', ['f = ("4101.1" and "310.2") or "77.1"']],
  ['f = 101.1 or 10.0', ['f = "101.1" or "10.0"']],
  [
    'pump-0 = atleast(2, pump-1, pump-2, 4EBP) # a-b',
    ['"pump-0" = atleast(2, "pump-1", "pump-2", "4EBP") # a-b'],
  ],
  ['f = Pump 1 | Pump 2.', ['f = "Pump 1" | "Pump 2".']],
  ['top event = a', ['"top event" = a']],
  ['f = “pump A” & b', ['f = "pump A" & b']],
  ['f = 1 & 2 | 3', ['f = x1 & x2 | x3']],
  ['f = [1,200; 1,000, 400]', ['f = [1200; 1000, 400]']],
  ['f = {{1,2},{2,3}}', ['f = x1 & x2 | x2 & x3', 'f = (x1 | x2) & (x2 | x3)']],
  ['f = [[0, 1], [1, 2]];', ['f = x0 & x1 | x1 & x2;', 'f = (x0 | x1) & (x1 | x2);']],
  ['f(a, b) = {{1}, {2}}', ['f(a, b) = a | b', 'f(a, b) = (a) & (b)']],
])('%j is an error that can be mended', (text, expected) => {
  const [problem] = problemsIn(text);
  expect(problem).toMatchObject({ severity: 'error', message: expect.stringContaining('Did you mean') });
  expect(fixedBy(text, problem)).toEqual(expected);
  expect(expected.flatMap(problemsIn)).toEqual([]);
});

test.each(['f = 0-1', 'f = a | 0011', 'f = 0,0,2,1', 'f = [2; -1, 1]', 'p = 0.5 a', 'f = a |', '$#'])(
  '%j gets no guess',
  (text) => expect(problemsIn(text).map(({ fixes }) => fixes)).toEqual([undefined]),
);

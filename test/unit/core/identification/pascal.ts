// The paper's Identify, line by line from its Pascal, with its own lists TPI and TPC and its late registration.
// It shares no code with the product, and returns the positions that it asks.
export function pascalIdentify(vector) {
  const asked = [];
  let [tpi, tpc] = [[], []];
  const getP = (i, j) => (i & j) === i;
  const getFunValue = (k) => (tpi.some((i) => getP(i, k)) ? 1 : tpc.some((j) => getP(k, j)) ? 0 : -1);
  const regImpl = (k) => (tpi = [...tpi.filter((i) => !getP(k, i)), k]);
  const regClause = (k) => (tpc = [...tpc.filter((j) => !getP(j, k)), k]);
  const f = (k) => (asked.push(k), Number(vector[k]));

  function searchFirst(left, right) {
    let found = false;
    while (left < right) {
      const m = (left + right) >> 1;
      if (getFunValue(m) === 1) right = m;
      else if (getFunValue(m) === 0) left = m + 1;
      else if (f(m) === 1) [right, found] = [m, true];
      else [left] = [m + 1, regClause(m)];
    }
    if (found) regImpl(left);
    return left;
  }

  function searchLast(left, right) {
    let found = false;
    while (left < right) {
      const m = ((left + right) >> 1) + 1;
      if (getFunValue(m) === 0) left = m;
      else if (getFunValue(m) === 1) right = m - 1;
      else if (f(m) === 0) [left, found] = [m, true];
      else [right] = [m - 1, regImpl(m)];
    }
    if (found) regClause(right);
    return right;
  }

  function id(left, right, lm1, rm0) {
    if (right - left <= 3 || lm1 > rm0 || lm1 + 1 === rm0) return;
    const t = rm0 - 1;
    if (rm0 + 1 === right && getFunValue(t) === -1) (f(t) === 0 ? regClause : regImpl)(t);
    const m = (left + right) >> 1;
    if (lm1 > m) return id(m + 1, right, lm1, rm0);
    if (rm0 <= m) return id(left, m, lm1, rm0);
    id(left, m, lm1, searchLast(left, m));
    id(m + 1, right, searchFirst(m + 1, right), rm0);
  }

  const last = vector.length - 1;
  id(0, last, searchFirst(0, last), searchLast(0, last));
  return asked;
}

/** The first mesh: one on which each cell holds an equal share of the monitor of the initial data. */

const MOST_ROUNDS = 200;
/** The share of the way that a round takes; the whole way may swing for ever. */
const RELAXATION = 0.5;
/** Rounds end when no node moves by more than this share of its cell. */
const SETTLED = 1e-3;

/** De Boor's construction, for a monitor that is constant on each cell. */
function equidistributed(nodes: Float64Array, w: Float64Array): Float64Array {
  const cells = nodes.length - 1;
  const shares = nodes.subarray(1).map((x, m) => ((x - nodes[m]) * (w[m] + w[m + 1])) / 2);
  const total = shares.reduce((a, b) => a + b);
  let [cell, passed] = [0, 0];
  return nodes.map((x, m) => {
    const wanted = (total * m) / cells;
    while (cell < cells - 1 && passed + shares[cell] < wanted) passed += shares[cell++];
    return m % cells ? nodes[cell] + ((nodes[cell + 1] - nodes[cell]) * (wanted - passed)) / shares[cell] : x;
  });
}

/** `monitor` samples the data on the nodes as they stand. */
export function adapt(nodes: Float64Array, monitor: () => Float64Array): void {
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const target = equidistributed(nodes, monitor());
    const isSettled = target.every((x, m) => m === 0 || Math.abs(x - nodes[m]) <= SETTLED * (nodes[m] - nodes[m - 1]));
    if (isSettled) return;
    nodes.set(nodes.map((x, m) => x + RELAXATION * (target[m] - x)));
  }
}

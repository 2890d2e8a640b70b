/** A result has a member for each axis. The rest of the workbench takes them as a list. */
import type { Result } from '../../runtime/contract/result.js';

const AXIS_NAMES = ['x', 'y', 'z'] as const;

type Nodes = Pick<Result, (typeof AXIS_NAMES)[number]>;

/** For each axis, that coordinate of every node. The first axis runs fastest. */
export function coordinatesOf(nodes: Nodes): number[][] {
  return AXIS_NAMES.map((name) => nodes[name]).filter((values) => values !== undefined);
}

export function namedCoordinates(nodes: Nodes): Nodes {
  return Object.fromEntries(coordinatesOf(nodes).map((values, k) => [AXIS_NAMES[k], values])) as Nodes;
}

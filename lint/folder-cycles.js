/**
 * Cycles between folders that lie side by side. A folder stands for everything below it, and the loose files of a folder
 * count as one more folder beside its subfolders. The folder rule of dependency-cruiser misses cycles that pass through
 * subfolders, such as a/x -> b/y with b/z -> a/w.
 */

/** The two folders at which the paths of two files part. Loose files are named as `folder/*`. */
function partingFolders(from, to) {
  const paths = [from, to].map((file) => [...file.split('/').slice(0, -1), '*']);
  const depth = paths[0].findIndex((name, k) => name !== paths[1][k]);
  return depth < 0 ? undefined : paths.map((names) => names.slice(0, depth + 1).join('/'));
}

/** For each folder, the folders that it imports, each with the imports that cause it. */
function folderGraph(imports) {
  const graph = new Map();
  for (const [from, to] of imports) {
    const [source, target] = partingFolders(from, to) ?? [];
    if (!source) continue;
    const targets = graph.get(source) ?? new Map();
    graph.set(source, targets.set(target, [...(targets.get(target) ?? []), `${from} -> ${to}`]));
  }
  return graph;
}

/** A breadth-first search for the shortest way from a folder back to itself. */
function shortestCycle(graph, start) {
  const ways = new Map([[start, [start]]]);
  for (const [folder, way] of ways) {
    for (const next of graph.get(folder)?.keys() ?? []) {
      if (next === start) return way;
      if (!ways.has(next)) ways.set(next, [...way, next]);
    }
  }
  return undefined;
}

/** Describes each cycle by its folders, and by the imports of its weakest link. `imports` holds pairs of paths. */
export function folderCycles(imports) {
  const graph = folderGraph(imports);
  const cycles = [...graph.keys()].map((folder) => shortestCycle(graph, folder)).filter(Boolean);
  const distinct = new Map(cycles.map((cycle) => [cycle.toSorted().join(), cycle]));
  return [...distinct.values()].map((cycle) => {
    const links = cycle.map((folder, k) => graph.get(folder).get(cycle[(k + 1) % cycle.length]));
    const [weakest] = links.toSorted((a, b) => a.length - b.length);
    return [`${[...cycle, cycle[0]].join(' -> ')}, for example through`, ...weakest].join('\n  ');
  });
}

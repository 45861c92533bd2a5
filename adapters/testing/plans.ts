/** A step of a graph whose nodes are named situations. */
interface Edge {
  /** Where it leads. */
  readonly situation: string;
}

/** The shortest ways from a situation to edges that are wanted, nearest first. */
export function* plans<E extends Edge>(
  edges: ReadonlyMap<string, readonly E[]>,
  from: string,
  wanted: (edge: E) => boolean,
): Generator<E[], undefined> {
  const ways = new Map<string, E[]>([[from, []]]);
  for (const [situation, way] of ways)
    for (const edge of edges.get(situation) ?? []) {
      if (wanted(edge)) yield [...way, edge];
      if (!ways.has(edge.situation)) ways.set(edge.situation, [...way, edge]);
    }
}

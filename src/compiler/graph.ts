/** A directed graph, which may have cycles. */
export class Graph<Node> {
  readonly #edges = new Map<Node, Set<Node>>();

  add(from: Node, to: Node): void {
    this.#edges.set(from, (this.#edges.get(from) ?? new Set<Node>()).add(to));
  }

  reversed(): Graph<Node> {
    const graph = new Graph<Node>();
    for (const [from, targets] of this.#edges) for (const to of targets) graph.add(to, from);
    return graph;
  }

  /** `starts` and every node that they lead to, without entering those in `skipped`. */
  reach(starts: Iterable<Node>, skipped?: ReadonlySet<Node>): Set<Node> {
    const reached = new Set(starts);
    for (const node of reached) {
      for (const next of this.#edges.get(node) ?? []) if (!skipped?.has(next)) reached.add(next);
    }
    return reached;
  }
}

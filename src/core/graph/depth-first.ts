export interface DepthFirstVisitor {
  edgesFrom(node: number): ArrayLike<number>;
  /** Meets an edge. Returns the node to go down to, or -1 to stay. */
  meet(edge: number, from: number): number;
  /** Comes back up an edge, with everything below it done. */
  retreat?(edge: number, to: number): void;
}

/** A depth-first walk that keeps its own stack, so that a long path cannot overflow the engine's. */
export function walkDepthFirst(root: number, visitor: DepthFirstVisitor): void {
  const visit = (node: number) => ({ node, edges: visitor.edgesFrom(node), next: 0 });
  const path = [visit(root)];
  while (path.length > 0) {
    const top = path[path.length - 1];
    if (top.next < top.edges.length) {
      const child = visitor.meet(top.edges[top.next++], top.node);
      if (child >= 0) path.push(visit(child));
    } else {
      path.pop();
      const parent = path.at(-1);
      if (parent) visitor.retreat?.(parent.edges[parent.next - 1], parent.node);
    }
  }
}

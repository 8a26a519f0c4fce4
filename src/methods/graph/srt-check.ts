import { neighbours, otherEnd, type Graph } from "../../core/graph/graph";
import type { Srt } from "../../core/graph/srt";

/**
 * Labels are true distances exactly when every branch climbs one level and no edge climbs more
 * (Kaveh, equation 5-10). That is checked edge by edge, with no search.
 */
export function isShortestRouteTree(graph: Graph, { contours, branches }: Srt): boolean {
  const level = new Map<number, number>();
  contours.forEach((contour, distance) => contour.forEach((node) => level.set(node, distance)));
  return contours.every((contour, distance) =>
    contour.every(
      (node, k) =>
        (distance === 0 ||
          level.get(otherEnd(graph, branches[distance][k], node)) === distance - 1) &&
        neighbours(graph, node).every(
          (other) => Math.abs((level.get(other) ?? Infinity) - distance) <= 1,
        ),
    ),
  );
}

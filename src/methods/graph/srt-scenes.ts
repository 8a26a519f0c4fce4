// How shortest route trees look and are told. Every family that grows one uses these.
import { range } from "../../core/arrays";
import type { Graph } from "../../core/graph/graph";
import type { Srt, SrtEvent } from "../../core/graph/srt";
import type { Trace } from "../../core/trace";
import type { Model } from "../../model/model";
import { plural } from "../../model/text";
import { show, type Change, type TablePanel, type TableRow } from "../scene/marks";
import { bold, namesIn, say } from "../steps/sentence";
import type { Story } from "../steps/story";

export const endsOfEdges = ({ ends }: Graph, edges: readonly number[]): number[] =>
  edges.flatMap((edge) => (edge < 0 ? [] : [ends[2 * edge], ends[2 * edge + 1]]));

/** A whole tree at once: its branches, a colour for each contour, and its roots. */
export function showSrt(graph: Graph, { contours, branches }: Srt): Change[] {
  const distances = contours.flatMap((contour, distance) => contour.map(() => distance));
  return [
    show.links(endsOfEdges(graph, branches.flat()), "done"),
    show.group("nodes", contours.flat(), distances),
    show.role("nodes", contours[0], "chosen"),
  ];
}

const contourRow = (nodes: readonly number[], distance: number): TableRow => ({
  cells: [distance + 1, distance, nodes.length].map(String),
  on: "nodes",
  items: nodes,
});

export const contourTable = (contours: Srt["contours"]): TablePanel => ({
  kind: "table",
  title: "Contours",
  headings: ["Contour", "Distance", "Nodes"],
  rows: range(contours.length).map((distance) => contourRow(contours[distance], distance)),
});

/** A tree growing on the model's nodes, branch by branch. */
export function narrateSrt<Line extends string>(
  story: Story<Line>,
  lines: Record<"root" | "branch" | "contour", Line>,
  model: Model,
): Trace<SrtEvent> {
  const name = namesIn(model);
  let width = 0;
  return (event) => {
    const { nodes, distance } = event;
    const stage = `contour ${distance + 1}`;
    const labelled = [show.group("nodes", nodes, distance), show.badge("nodes", nodes, distance)];

    if (event.kind === "branch") {
      const ends = nodes.flatMap((node) => [event.from, node]);
      const [they, have] = nodes.length === 1 ? ["it", "has"] : ["they", "have"];
      story.detail(
        lines.branch,
        say`Node ${name.node(event.from)} leads to ${name.nodes(nodes)}, which ${have} no label yet. No shorter route exists, so ${they} ${nodes.length === 1 ? "gets" : "get"} distance ${bold(distance)}.`,
        {
          stage,
          show: [...labelled, show.links(ends, "done")],
          flash: [
            show.links(ends, "current"),
            show.role("nodes", [event.from], "current"),
            show.role("nodes", nodes, "candidate"),
          ],
        },
      );
      return;
    }

    const comparison =
      nodes.length > width ? "the widest so far" : `no wider than the ${width} before it`;
    width = Math.max(width, nodes.length);
    const values = show.values({ Height: distance, Width: width });
    if (distance === 0) {
      story.phase(
        lines.root,
        say`The shortest route tree starts at ${name.nodes(nodes)}, labelled with distance ${bold(0)}. That is the first contour.`,
        {
          stage,
          show: [...labelled, values, show.panel("contours", contourTable([nodes]))],
          flash: [show.role("nodes", nodes, "current")],
        },
      );
    } else {
      story.phase(
        lines.contour,
        say`Contour ${bold(distance + 1)} is complete, with ${plural(nodes.length, "node")} at distance ${distance}: ${comparison}.`,
        {
          stage,
          show: [values, show.amend("contours", { rows: [contourRow(nodes, distance)] })],
          flash: [
            show.role("nodes", nodes, "candidate"),
            show.amend("contours", { set: { lit: [distance] } }),
          ],
        },
      );
    }
  };
}

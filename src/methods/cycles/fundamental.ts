import { fundamentalCycles, type FundamentalEvent } from "../../core/bases/fundamental-cycles";
import { threeStoreyFrame } from "../../model/examples";
import { formatCount, plural } from "../../model/text";
import { book } from "../citations";
import { defineMethod, type Context } from "../method";
import { needsMembers } from "../needs";
import { itemParameter } from "../parameters";
import { GROUND, show } from "../scene/marks";
import { bold, namesIn, say } from "../steps/sentence";
import { BASIS, basisOf, cycleRow, cycleTable, LONGEST_BASIS, showGround } from "./basis";
import { groundedGraphOf, outlineOf } from "./grounded-graph";

export const fundamental = defineMethod({
  ...BASIS,
  id: "cycles/fundamental",
  title: "Fundamental cycles",
  summary:
    "Closes one cycle with each member outside a spanning tree. The simplest basis, though its cycles can be long.",
  source: book("section A.3.4"),
  notes: [
    "All supported nodes count as one ground node. The tree is a shortest route tree, and each further piece of the model gets its own.",
    `The cycles may total up to ${formatCount(LONGEST_BASIS)} members.`,
  ],
  needs: [needsMembers],
  parameters: { root: itemParameter("nodes", "Root", "Ground or first node") },
  example: threeStoreyFrame,
  pseudocode: {
    root: "Join the supports, and take a root",
    tree: "Grow a shortest route tree",
    chords: "For each member outside the tree:",
    cycle: "  Close its cycle through the tree",
    measure: "Measure the lengths and overlaps",
  },

  run(model, { root }, { trace }: Context<FundamentalEvent>) {
    const { graph, graphNode } = groundedGraphOf(model);
    return basisOf(
      model,
      fundamentalCycles(graph, root === undefined ? undefined : graphNode[root], trace),
    );
  },

  narrate(story, model) {
    const { graph, modelNode, supported } = groundedGraphOf(model);
    const name = namesIn(model);
    const nodeName = (node: number) =>
      modelNode[node] === GROUND ? say`the ground node` : say`node ${name.node(modelNode[node])}`;
    const onModel = (nodes: readonly number[]) =>
      nodes.flatMap((node) => (modelNode[node] === GROUND ? supported : modelNode[node]));
    let [count, length] = [0, 0];
    story.show(...showGround(model), show.panel("cycles", cycleTable([])));

    return (event) => {
      switch (event.kind) {
        case "contour": {
          const nodes = onModel(event.nodes);
          story.show(show.group("nodes", nodes, event.distance));
          if (event.distance > 0) return;
          const why =
            modelNode[event.nodes[0]] === GROUND
              ? `, which stands for the ${plural(supported.length, "support")}: a path from one to another is a cycle too`
              : "";
          return story.phase(
            "root",
            say`The tree is rooted at ${nodeName(event.nodes[0])}${why}.`,
            { stage: "tree", flash: [show.role("nodes", nodes, "current")] },
          );
        }
        case "branch":
          return story.detail(
            "tree",
            say`From ${nodeName(event.from)} the tree takes ${name.members(event.edges)}: ${event.edges.length === 1 ? "it leads" : "each leads"} to a node that the tree has not reached, so no cycle can form.`,
            {
              stage: "tree",
              show: [
                show.role("members", event.edges, "done"),
                show.group("nodes", onModel(event.nodes), event.distance),
              ],
              flash: [show.role("members", event.edges, "current")],
            },
          );
        case "chords":
          return story.phase(
            "chords",
            say`The tree has taken ${graph.edgeCount - event.edges.length} of the ${plural(graph.edgeCount, "member")}. That leaves ${bold(plural(event.edges.length, "chord"))}, and each closes one cycle.`,
            {
              stage: "chords",
              show: [
                show.role("members", event.edges, "candidate"),
                show.values({ Chords: event.edges.length }),
              ],
            },
          );
        case "cycle": {
          const { chord, cycle, meetingNode } = event;
          length += cycle.edges.length;
          return story.detail(
            "cycle",
            say`From the two ends of chord ${name.member(chord)}, the tree leads back to ${nodeName(meetingNode)}. That closes cycle ${bold(count + 1)}, of length ${bold(cycle.edges.length)}. No other cycle has this chord, so it is independent of them.`,
            {
              stage: "cycles",
              show: [
                show.role("members", [chord], "chosen"),
                show.amend("cycles", { rows: [cycleRow(model, cycle, count)] }),
                show.values({ "Total length": length }),
              ],
              flash: [
                show.overlay({ kind: "cycle", nodes: outlineOf(model, cycle) }),
                show.role("members", [chord], "current"),
                show.amend("cycles", { set: { lit: [count++] } }),
              ],
            },
          );
        }
      }
    };
  },
});

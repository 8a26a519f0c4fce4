import { degree } from "../../core/graph/graph";
import { lastContour, srtWidth } from "../../core/graph/srt";
import { fourStepOrdering, type FourStepEvent } from "../../core/ordering/four-step";
import { nodalGraphOf } from "../../model/arrays/geometry";
import { deckTruss } from "../../model/examples";
import { plural } from "../../model/text";
import { book } from "../citations";
import { showSrt } from "../graph/srt-scenes";
import { defineMethod, type Context } from "../method";
import { needsNodes } from "../needs";
import { itemParameter } from "../parameters";
import { show } from "../scene/marks";
import { bold, namesIn, say } from "../steps/sentence";
import { leastOf } from "../steps/step";
import { NUMBERING, numberingOf } from "./numbering";
import { Tally } from "./tally";

export const fourStep = defineMethod({
  ...NUMBERING,
  id: "ordering/four-step",
  title: "Kaveh's four steps",
  summary:
    "Numbers contour by contour, each from the same side, so that joined nodes get numbers close together.",
  source: book("section 5.5"),
  notes: [
    "The start node comes from algorithm A of section 5.5.1, begun at the first node. The far node that it passes through competes too.",
    "The subtree that orders a contour may pass through other contours, so a contour in several parts is still numbered whole.",
    "Ties go to the node met first. The pieces of a model are numbered one after another.",
  ],
  needs: [needsNodes],
  parameters: { start: itemParameter("nodes", "Start node", "A far node") },
  example: deckTruss,
  pseudocode: {
    start: "Find a good starting node",
    trial: "  Try each node of a far contour",
    contours: "Sort the nodes into contours",
    transversal: "Trace a transversal back to the start",
    each: "For each contour, in order:",
    number: "  Number outward from the transversal",
    measure: "Measure the band and the profile",
  },

  run: (model, { start }, { trace }: Context<FourStepEvent>) =>
    numberingOf(model, fourStepOrdering(nodalGraphOf(model), start, trace)),

  narrate(story, model) {
    const graph = nodalGraphOf(model);
    const name = namesIn(model);
    const tally = new Tally(model);
    const degreeOf = (node: number) => degree(graph, node);
    const current = (node: number) => show.role("nodes", [node], "current");
    story.show(...tally.opening());

    function numberContour({
      contour,
      nodes,
      distances,
    }: Extract<FourStepEvent, { kind: "number-contour" }>) {
      const stage = `contour ${contour + 1}`;
      const distanceOf = new Map(nodes.map((node, k) => [node, distances[k]]));
      nodes.forEach((node, k) => {
        const given = tally.give([node]);
        const rest = nodes.slice(k);
        const telling = {
          stage,
          show: given,
          flash: [show.role("nodes", rest, "candidate"), ...tally.spotlight([node])],
        };
        if (k === 0) {
          story.phase(
            "each",
            say`Contour ${bold(contour + 1)} begins at its node on the transversal, which gets number ${tally.numberOf(node)}.`,
            telling,
          );
          return;
        }
        const why =
          rest.length === 1
            ? "it is the last of its contour"
            : `of those left in its contour, it is the nearest to the transversal`;
        story.detail(
          "number",
          say`This node gets number ${tally.numberOf(node)}: ${why}, ${plural(distances[k], "member")} from ${tally.numberOf(nodes[0])}.`,
          {
            ...telling,
            choice: leastOf(
              "nodes",
              "the nearest to the transversal",
              rest,
              (other) => distanceOf.get(other) ?? Infinity,
              node,
            ),
          },
        );
      });
    }

    return (event) => {
      switch (event.kind) {
        case "probe":
          return story.phase(
            "start",
            say`An SRT from any node, here ${name.node(event.root)}, shows which nodes lie far out. In its last contour, node ${name.node(event.far)} has the least degree (${degreeOf(event.far)}).`,
            {
              stage: "starting node",
              flash: [...showSrt(graph, event.srt), current(event.far)],
              choice: leastOf(
                "nodes",
                "the least degree in the last contour",
                lastContour(event.srt),
                degreeOf,
                event.far,
              ),
            },
          );
        case "far-tree":
          return story.detail(
            "start",
            say`The SRT from node ${name.node(event.root)} has width ${bold(srtWidth(event.srt))}. Its last contour, ${name.nodes(lastContour(event.srt))}, lies at the other end of the model and may do better.`,
            {
              stage: "starting node",
              show: [show.values({ "Least width": srtWidth(event.srt) })],
              flash: [
                ...showSrt(graph, event.srt),
                show.role("nodes", lastContour(event.srt), "candidate"),
              ],
            },
          );
        case "trial": {
          const width = srtWidth(event.srt);
          const outcome =
            width > event.narrowest
              ? say`is abandoned: one contour already holds ${bold(width)} nodes, more than ${event.narrowest}`
              : say`has width ${bold(width)}, ${width < event.narrowest ? "the narrowest so far" : "which is no gain"}`;
          return story.detail(
            "trial",
            say`The SRT from node ${name.node(event.root)} ${outcome}.`,
            {
              stage: "starting node",
              show: [show.values({ "Least width": Math.min(width, event.narrowest) })],
              flash: [...showSrt(graph, event.srt), current(event.root)],
            },
          );
        }
        case "start": {
          const { node, widths } = event;
          return story.phase(
            "start",
            say`Node ${name.node(node)} is the starting node: ${widths ? `no tree that was tried is narrower than its own, of width ${widths.get(node)}` : "you chose it"}.`,
            {
              stage: "starting node",
              flash: [current(node)],
              choice:
                widths &&
                leastOf(
                  "nodes",
                  "the narrowest tree",
                  [...widths.keys()],
                  (root) => widths.get(root) ?? Infinity,
                  node,
                ),
            },
          );
        }
        case "contours":
          return story.phase(
            "contours",
            say`Its SRT sorts the nodes into ${bold(plural(event.srt.contours.length, "contour"))}. No member skips a contour, so numbering them in turn keeps the half-bandwidth below twice the width of ${srtWidth(event.srt)}.`,
            {
              stage: "contours",
              show: showSrt(graph, event.srt),
            },
          );
        case "transversal-end":
          return story.phase(
            "transversal",
            say`The transversal ends at node ${name.node(event.node)}, which has the least degree (${degreeOf(event.node)}) in the last contour. Nodes of low degree keep it near the boundary.`,
            {
              stage: "transversal",
              show: [show.role("nodes", [event.node], "chosen")],
              flash: [show.role("nodes", event.candidates, "candidate"), current(event.node)],
              choice: leastOf("nodes", "the least degree", event.candidates, degreeOf, event.node),
            },
          );
        case "transversal-back":
          return story.detail(
            "transversal",
            say`The branch of the tree leads back from node ${name.node(event.from)} to node ${name.node(event.node)}, which will represent contour ${event.contour + 1}.`,
            {
              stage: "transversal",
              show: [
                show.role("nodes", [event.node], "chosen"),
                show.links([event.from, event.node], "chosen"),
              ],
              flash: [current(event.node)],
            },
          );
        case "number-contour":
          return numberContour(event);
      }
    };
  },
});

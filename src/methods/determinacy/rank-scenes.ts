// How self-stresses, mechanisms and their causes are shown and told.
import { largestMagnitude, range } from "../../core/arrays";
import type { Causes } from "../../core/determinacy/causes";
import type { Rank } from "../../core/determinacy/rank";
import { forcesIn, type SelfStress } from "../../core/determinacy/self-stress";
import { packCells } from "../../core/mesh/cells";
import { loadEffects } from "../../core/statics/load-effects";
import { responseFrom } from "../../core/statics/response";
import { noLoading } from "../../core/structure/loading";
import { RX, SLOTS } from "../../core/structure/structure";
import { norm, vec3At } from "../../core/vec3";
import type { Model } from "../../model/model";
import { listOf, plural } from "../../model/text";
import { show, type Change } from "../scene/marks";
import { staticsView } from "../scene/statics-view";
import { mainDiagram } from "../statics/solution";
import { namesIn, say, series, type Sentence } from "../steps/sentence";

export function itemsOfState(
  model: Model,
  { parts }: SelfStress,
): { members: number[]; elements: number[] } {
  const [all, first] = [[...parts.keys()].sort((a, b) => a - b), model.members.length];
  return {
    members: all.filter((e) => e < first),
    elements: all.map((e) => e - first).filter((cell) => cell >= 0 && cell < model.elements.length),
  };
}

/** Names that the drawing leaves out, as they would cover its numbers. */
export const unlabelled = (sentence: Sentence): Sentence =>
  sentence.map((part) => (typeof part === "string" ? part : { ...part, isBadge: true }));

export function stateInWords(model: Model, state: SelfStress): Sentence {
  const [name, { members, elements }] = [namesIn(model), itemsOfState(model, state)];
  const cells = say`${elements.length === 1 ? "element" : "elements"} ${series(elements, name.element)}`;
  if (members.length === 0) return elements.length === 0 ? say`a spring and its support` : cells;
  return elements.length === 0
    ? name.members(members)
    : say`${name.members(members)}, with ${cells}`;
}

/** The state's diagram and reactions, scaled so that its largest force or moment is 1. */
export function showSelfStress(
  model: Model,
  rank: Rank,
  state: SelfStress,
): { changes: Change[]; needsSupports: boolean } {
  const { discretised } = rank;
  const given = forcesIn(rank, state);
  const largest = largestMagnitude(given);
  const loading = noLoading(model.nodes.length);
  const response = responseFrom(discretised, loading, loadEffects(discretised, loading), {
    displacements: loading.nodal,
    forces: given.map((force) => force / largest),
  });
  const view = staticsView(
    { ...discretised.structure, cells: packCells([], () => 0), sheets: [] },
    [response],
  );
  const hasTorque = view.largestForces[RX] > 0 && mainDiagram(view) === "axial";
  const { members, elements } = itemsOfState(model, state);
  return {
    changes: [
      show.overlay({
        kind: "statics",
        view,
        result: members.length === 0 ? undefined : hasTorque ? "torsion" : mainDiagram(view),
        reactions: true,
      }),
      show.role("elements", elements, "current"),
    ],
    needsSupports: view.reactions[0].some(Boolean),
  };
}

export function movingNodes(motion: Float64Array): number[] {
  const nodes = range(motion.length / SLOTS);
  const measure = (first: number) =>
    nodes.map((node) => norm(vec3At(motion, SLOTS * node + first)));
  const sizes = measure(0).some(Boolean) ? measure(0) : measure(RX);
  const largest = largestMagnitude(sizes);
  return nodes.filter((node) => sizes[node] > 1e-6 * largest);
}

export const CAUSES: Record<keyof Causes, { name: string; advice: string }> = {
  tooFewSupports: {
    name: "Too few supports",
    advice: "It can move as a rigid body, so add supports.",
  },
  misplacedSupports: {
    name: "Badly placed supports",
    advice:
      "There are reactions enough, but they are parallel or pass through one point or axis. Turn or move a support.",
  },
  tooFewMembers: {
    name: "Too few members",
    advice: "No arrangement of these would do, so add members or supports, or remove hinges.",
  },
  misplacedMembers: {
    name: "Members in the wrong place",
    advice: "One part has members to spare while another lacks them, so move one over.",
  },
  specialGeometry: {
    name: "Special geometry",
    advice:
      "The same connections would hold in general position. Here hinges lie in line, members meet in a point or are parallel, or joints lie on a conic. Move a node.",
  },
};

export const causesIn = (causes: Causes) =>
  (Object.keys(CAUSES) as (keyof Causes)[]).filter((cause) => causes[cause] > 0);

export function causesInWords(causes: Causes): string {
  const found = causesIn(causes);
  if (found.length <= 1)
    return found
      .map((cause) => `The cause is ${CAUSES[cause].name.toLowerCase()}. ${CAUSES[cause].advice}`)
      .join("");
  return `The causes are ${listOf(found.map((cause) => `${CAUSES[cause].name.toLowerCase()} (${plural(causes[cause], "mechanism")})`))}.`;
}

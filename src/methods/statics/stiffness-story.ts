import { largestMagnitude, leastBy, range } from "../../core/arrays";
import type { Response } from "../../core/statics/response";
import type { StiffnessEvent } from "../../core/statics/stiffness";
import type { PlantEvent } from "../../core/structure/assemble";
import { memberElement, type Discretised } from "../../core/structure/discretise";
import { ABSENT, FIXED, gatherFree, toNodeAxes } from "../../core/structure/freedoms";
import { nodalStiffness } from "../../core/structure/natural-elements";
import {
  componentsIn,
  memberGeometry,
  nodeOfSlot,
  RZ,
  SLOTS,
  UX,
} from "../../core/structure/structure";
import type { Trace } from "../../core/trace";
import { GLOBAL_AXES, toDegrees } from "../../core/vec3";
import { structureOf } from "../../model/arrays/structure";
import type { Model } from "../../model/model";
import { FREEDOMS } from "../../model/schema";
import { denoise, formatNumber, plural, quoted } from "../../model/text";
import { givenText, resultText } from "../../model/units/quantities";
import { show, type Axis, type Change, type Entries, type MatrixPanel } from "../scene/marks";
import { staticsView } from "../scene/statics-view";
import { bold, namesIn, say, series } from "../steps/sentence";
import { STEP_BUDGET, type Story } from "../steps/story";
import { mainDiagram, reactionTable } from "./solution";

export const STIFFNESS_LINES = {
  freedoms: "Count each node's displacements",
  supports: "Strike out those that supports fix",
  each: "For each member and element:",
  local: "  Form its matrix in its own axes",
  turn: "  Turn it to the global axes",
  plant: "  Plant it in K",
  factor: "Factorise K",
  loads: "Gather the loads p",
  solve: "Solve K v = p",
  forces: "Find the end forces and stresses",
  reactions: "Sum the reactions",
};

const MOST_LABELLED = 400;

export function narrateStiffness(
  story: Story<keyof typeof STIFFNESS_LINES>,
  model: Model,
  caseId: string | undefined,
): Trace<StiffnessEvent> {
  const structure = structureOf(model);
  const name = namesIn(model);
  const unitsNote = model.units && `${model.units.force}, ${model.units.length}`;
  /** Past this the details would be dropped anyway, so their matrices are not worth forming. */
  const hasRoomForDetail = 4 * (model.members.length + model.elements.length) < STEP_BUDGET;
  let system: Discretised;
  let loadPanel: Change;

  const slotAxis = (slots: ArrayLike<number>): Axis => ({
    count: slots.length,
    on: "nodes",
    items: Int32Array.from(slots, nodeOfSlot),
    labels:
      slots.length > MOST_LABELLED
        ? undefined
        : Array.from(
            slots,
            (slot) => `${FREEDOMS[slot % SLOTS]} ${model.nodes[nodeOfSlot(slot)].id}`,
          ),
  });

  function vectorPanel(title: string, values: Float64Array): MatrixPanel {
    const typical = largestMagnitude(values);
    const rows = range(values.length).filter((row) => denoise(values[row], typical) !== 0);
    const entries = { rows, columns: rows.map(() => 0), values: rows.map((row) => values[row]) };
    return {
      kind: "matrix",
      title,
      rows: slotAxis(system.freedoms.slotOf),
      columns: { count: 1 },
      entries: [entries],
    };
  }

  function tellFreedoms() {
    const { freedoms } = system;
    const total = freedoms.numberOf.filter((number) => number !== ABSENT).length;
    const nodes = range(Math.min(model.nodes.length, MOST_LABELLED));
    const listed = (node: number, keep: (number: number) => boolean) =>
      FREEDOMS.filter((_, k) => keep(freedoms.numberOf[SLOTS * node + k])).join(" ");
    const unheld =
      componentsIn(model.dimension).length * model.nodes.length > total
        ? " A rotation that no beam holds is not counted."
        : "";
    story.phase(
      "freedoms",
      say`The ${plural(model.nodes.length, "node")} have ${bold(plural(total, "displacement"))} between them. Once those are known, so is every force.${unheld}`,
      {
        flash: [
          show.label(
            "nodes",
            nodes,
            nodes.map((node) => listed(node, (number) => number !== ABSENT)),
          ),
        ],
      },
    );
    const fixedCount = freedoms.numberOf.filter((number) => number === FIXED).length;
    story.phase(
      "supports",
      say`The supports fix ${fixedCount} of them. That leaves ${bold(plural(freedoms.count, "freedom"))}, each with a row and a column of K.`,
      {
        show: [
          show.values({ Freedoms: freedoms.count }),
          show.panel("K", {
            kind: "matrix",
            title: "K",
            caption: unitsNote,
            rows: slotAxis(freedoms.slotOf),
            entries: [],
          }),
        ],
        flash: [
          show.role(
            "nodes",
            structure.supports.map(({ node }) => node),
            "rejected",
          ),
          show.label(
            "nodes",
            nodes,
            nodes.map((node) => listed(node, (number) => number >= 0)),
          ),
        ],
      },
    );
  }

  function tellMemberMatrix({ element: m, slots, matrix }: PlantEvent) {
    const { compliance, isBar, released } = structure.members[m];
    const { length, axes } = memberGeometry(structure, m);
    const telling = (title: string, values: Float64Array) => ({
      stage: `member ${model.members[m].id}`,
      flash: [
        show.role("members", [m], "current"),
        show.panel("K", {
          kind: "matrix",
          title,
          caption: unitsNote,
          rows: slotAxis(slots),
          entries: [lowerEntries(values, range(slots.length))],
        }),
      ],
    });
    const bending =
      !isBar && compliance.bending[0] > 0
        ? say`, and bending with EI/L = ${bold(resultText(1 / (compliance.bending[0] * length), "moment", model.units))}`
        : "";
    const stretching =
      compliance.axial > 0
        ? resultText(1 / (compliance.axial * length), "lineLoad", model.units)
        : "0";
    story.detail(
      "local",
      say`Member ${name.member(m)} is ${givenText(length, "length", model.units)} long. It resists stretching with EA/L = ${bold(stretching)}${bending}.${released ? " Its releases pass no force, so their rows are empty." : ""} Each column holds the end forces for one unit displacement.`,
      telling(
        "In member axes",
        nodalStiffness(memberElement(structure, m, new Map(), GLOBAL_AXES)),
      ),
    );
    const [x, y, z] = axes[0].map((cosine) => formatNumber(denoise(cosine, 1), 3));
    const lie =
      model.dimension === 2
        ? `at ${formatNumber(toDegrees(Math.atan2(axes[0][1], axes[0][0])), 3)}° to the x axis`
        : `along (${x}, ${y}, ${z})`;
    const effect =
      axes[0][0] === 1 && structure.members[m].roll === 0
        ? "its axes are the global ones, and Tᵗ k T changes nothing"
        : "Tᵗ k T shares its stiffness out among the global directions";
    story.detail(
      "turn",
      say`Member ${name.member(m)} runs ${lie}, so ${effect}.`,
      telling("In global axes", matrix),
    );
  }

  function tellElementMatrix({ element, slots, matrix }: PlantEvent) {
    const cell = element - model.members.length;
    const { id, kind, thickness = 0 } = model.elements[cell];
    const field =
      kind === "tri3"
        ? "Its strain is the same all over"
        : kind === "quad4"
          ? "Its stresses are taken to vary linearly"
          : "Its displacements are quadratic";
    story.detail(
      "local",
      say`Element ${name.element(cell)} is a ${kind}, ${givenText(thickness, "length", model.units)} thick. ${field}, and ∫ Bᵗ σ dV gives its ${slots.length} × ${slots.length} matrix, already in the global axes.`,
      {
        stage: `element ${id}`,
        flash: [
          show.role("elements", [cell], "current"),
          show.panel("K", {
            kind: "matrix",
            title: "Element matrix",
            caption: unitsNote,
            rows: slotAxis(slots),
            entries: [lowerEntries(matrix, range(slots.length))],
          }),
        ],
      },
    );
  }

  function tellPlanting(event: PlantEvent) {
    const { element, slots, matrix } = event;
    const numbers = slots.map((slot) => system.freedoms.numberOf[slot]);
    const free = numbers.filter((number) => number >= 0);
    story.show(show.values({ Planted: `${element + 1} of ${system.elements.count}` }));
    const isSpring = element >= system.firstSpring;
    const [on, index] =
      element < model.members.length
        ? (["members", element] as const)
        : (["elements", element - model.members.length] as const);
    if (!isSpring && hasRoomForDetail)
      (on === "members" ? tellMemberMatrix : tellElementMatrix)(event);
    story.show(show.amend("K", { entries: lowerEntries(matrix, numbers) }));
    const lit = show.amend("K", { set: { lit: free } });

    if (isSpring) {
      const node = nodeOfSlot(slots[0]);
      story.detail(
        "plant",
        say`A spring at node ${name.node(node)} adds its stiffness to that node's own entries, and couples it to nothing.`,
        { flash: [show.role("nodes", [node], "current"), lit] },
      );
      return;
    }
    const nodes = [...new Set(slots.filter((_, k) => numbers[k] >= 0).map(nodeOfSlot))];
    const subject =
      on === "members" ? say`member ${name.member(index)}` : say`element ${name.element(index)}`;
    const text =
      free.length === 0
        ? say`Every node of ${subject} is held, so it adds nothing to K.`
        : say`The matrix of ${subject} is added to K at the ${plural(free.length, "freedom")} of ${name.nodes(nodes)}.${free.length < slots.length ? " Its other rows belong to no freedom, and are left out." : ""} Where ${on} meet, their stiffnesses add up.`;
    story.detail("plant", text, {
      stage: `${on.slice(0, -1)} ${model[on][index].id}`,
      show: [show.role(on, [index], "done")],
      flash: [show.role(on, [index], "current"), lit],
    });
  }

  function tellResponse(response: Response) {
    const view = staticsView(structure, [response]);
    const travel = (node: number) =>
      Math.hypot(...view.displacements[0].subarray(SLOTS * node, SLOTS * node + 3));
    const farthest = leastBy(range(model.nodes.length), (node) => -travel(node));
    const moves =
      travel(farthest) > 0
        ? say`Node ${name.node(farthest)} moves most, by ${bold(resultText(travel(farthest), "displacement", model.units))}.`
        : say`No node leaves its place.`;
    story.phase(
      "solve",
      say`Substituting forward and back through the factor gives the displacements v. ${moves}`,
      {
        show: [
          show.clear("panels"),
          loadPanel,
          show.panel(
            "v",
            vectorPanel(
              "v",
              gatherFree(system.freedoms, toNodeAxes(system.freedoms, view.displacements[0])),
            ),
          ),
        ],
        flash: [show.overlay({ kind: "statics", view, result: "deflection" })],
      },
    );

    story.show(show.overlay({ kind: "statics", view, result: mainDiagram(view) }));
    if (view.plane)
      story.phase(
        "forces",
        say`Each element's own displacements give its stresses. Neighbours disagree a little where they meet, and that puts the error at about ${bold(`${formatNumber(100 * view.plane.error, 2)}%`)}.`,
      );
    for (let m = 0; hasRoomForDetail && m < model.members.length; m++) {
      const ends = view.endForces[0].subarray(2 * SLOTS * m, 2 * SLOTS * (m + 1));
      const axial = ends[SLOTS + UX];
      const pull =
        axial === 0
          ? say`no axial force`
          : say`${bold(resultText(Math.abs(axial), "force", model.units))} of ${axial > 0 ? "tension" : "compression"}`;
      const moments = structure.members[m].isBar
        ? ""
        : say`, and end moments about its z axis of ${series([ends[RZ], ends[SLOTS + RZ]], (moment) => bold(resultText(moment, "moment", model.units)))}`;
      story.detail(
        "forces",
        say`Member ${name.member(m)}'s own matrix times its end displacements${response.loading.onMembers.has(m) ? ", plus its fixed-end forces," : ""} gives ${pull}${moments}.`,
        {
          stage: `member ${model.members[m].id}`,
          flash: [show.role("members", [m], "current")],
        },
      );
    }
    story.phase(
      "reactions",
      say`At each of the ${plural(structure.supports.length, "support")}, the forces of whatever meets there, less any load on the node, give the reaction.`,
      {
        show: [
          show.clear("panels"),
          show.panel("reactions", reactionTable(model, view)),
          show.overlay({ kind: "statics", view, reactions: true }),
        ],
      },
    );
  }

  return (event) => {
    switch (event.kind) {
      case "freedoms":
        system = event.discretised;
        return tellFreedoms();
      case "plant":
        return tellPlanting(event);
      case "factorised": {
        const { fill } = event.system.factor.symbolic;
        return story.phase(
          "factor",
          say`K is complete. It is symmetric, and it factorises into L Lᵗ with every pivot positive, as it must when nothing can move freely. L has ${bold(plural(fill, "entry", "entries"))}, and serves every load case.`,
          {
            show: [show.clear("drawing"), show.values({ "Entries of L": fill })],
          },
        );
      }
      case "loads": {
        const { onMembers, settlements } = event.loading;
        loadPanel = show.panel("p", vectorPanel("p", event.byFreedom));
        const held =
          onMembers.size + settlements.size > 0
            ? " Whatever acts between the nodes, or moves a support, is first met by fixed-end forces with every node held; those are then reversed and added."
            : "";
        return story.phase(
          "loads",
          say`The loads of ${quoted(caseId ?? "")} on the nodes go straight into p.${held}`,
          {
            show: [show.overlay({ kind: "loads", caseId: caseId ?? "" }), loadPanel],
          },
        );
      }
      case "solved":
        return tellResponse(event.response);
    }
  };
}

/** The lower triangle of a square matrix, moved to the given rows. Those below zero are left out. */
function lowerEntries(matrix: Float64Array, numbers: readonly number[]): Entries {
  const [rows, columns, values]: number[][] = [[], [], []];
  const size = numbers.length;
  numbers.forEach((row, i) =>
    numbers.forEach((column, j) => {
      const value = matrix[i * size + j];
      if (
        column < 0 ||
        row < column ||
        denoise(value, Math.sqrt(matrix[i * size + i] * matrix[j * size + j])) === 0
      )
        return;
      rows.push(row);
      columns.push(column);
      values.push(value);
    }),
  );
  return { rows, columns, values };
}

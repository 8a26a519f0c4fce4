import { range } from "../core/arrays";
import { degreesThrough, pointOnArc } from "../core/mesh/arc";
import { TOPOLOGY } from "../core/mesh/cells";
import { analyseLive } from "../methods/statics/live";
import { cellsOf } from "../model/arrays/geometry";
import { arcBetween, edgesOf } from "../model/edges";
import { changeEdges } from "../model/edits/edge-settings";
import { circleLoop, drawLoop, rectangleLoop, straightLoop } from "../model/edits/regions";
import { createModel, nodePosition } from "../model/model";
import { parseModel } from "../model/parse";
import { meshed } from "../model/regions/meshed";

/** Loops drawn one after another, all of one material and thickness 1. */
export function regions(loops, settings, material = { E: 1, nu: 0.3 }) {
  const drawn = loops.reduce((model, loop) => drawLoop(model, loop).model, createModel());
  return parseModel({
    ...drawn,
    materials: [{ id: "m", ...material }],
    regions: drawn.regions.map((region, k) => ({
      ...region,
      material: "m",
      thickness: 1,
      ...([settings].flat()[k] ?? settings),
    })),
    loadCases: [{ id: "c", loads: [] }],
  });
}

const edgesWhere = (model, where) =>
  edgesOf(model).filter(({ nodes }) => where(...pointOnArc(arcBetween(model, nodes), 0.5)));

export const setEdges = (model, where, settings) =>
  changeEdges(model, new Set(edgesWhere(model, where).map(({ id }) => id)), settings);

export const loadEdges = (model, where, load) => ({
  ...model,
  loadCases: [
    {
      id: "c",
      loads: [
        ...model.loadCases[0].loads,
        ...edgesWhere(model, where).map(({ nodes }) => ({ kind: "edge", nodes, ...load })),
      ],
    },
  ],
});

export const cornersOf = (model, { kind, nodes }) =>
  nodes.slice(0, TOPOLOGY[kind].cornerCount).map((id) => nodePosition(model, id));

export const anglesOf = (corners) =>
  corners.map(([x, y], k) => {
    const [next, last] = [corners[(k + 1) % corners.length], corners.at(k - 1)];
    const [ux, uy, vx, vy] = [next[0] - x, next[1] - y, last[0] - x, last[1] - y];
    return (Math.atan2(ux * vy - uy * vx, ux * vx + uy * vy) * 180) / Math.PI;
  });

/** The smoothed stresses and the displacements at the node in a place. */
export function resultsAt(model, point) {
  const { view, problem, checks } = analyseLive(model, ["c"]);
  if (problem || !checks.every(({ passed }) => passed))
    throw new Error(problem?.message ?? "A check failed.");
  const whole = meshed(model);
  const node = whole.nodes.findIndex(
    ({ at }) => Math.hypot(at[0] - point[0], at[1] - point[1]) < 1e-9,
  );
  const corner = cellsOf(whole).nodes.indexOf(node);
  const [sx, sy] = view.plane.smooth.subarray(3 * corner);
  return {
    sx,
    sy,
    ux: view.displacements[0][6 * node],
    uy: view.displacements[0][6 * node + 1],
    elements: whole.elements.length,
    view,
  };
}

export function cook(element, size) {
  const model = regions(
    [
      straightLoop([
        [0, 0],
        [48, 44],
        [48, 52],
        [48, 60],
        [0, 44],
      ]),
    ],
    { element, size },
    { E: 1, nu: 1 / 3 },
  );
  return loadEdges(
    setEdges(model, (x) => x === 0, { hold: "both" }),
    (x) => x === 48,
    { traction: [0, 1 / 16] },
  );
}

/** Each ellipse is 16 circular arcs through three of its points. */
export function le1(element, size) {
  const quarter = (a, b) => {
    const at = (k) =>
      [a * Math.cos((k * Math.PI) / 32), b * Math.sin((k * Math.PI) / 32)].map((value) =>
        Number(value.toFixed(12)),
      );
    return range(16).map((k) => ({
      from: at(k),
      to: at(k + 1),
      degrees: degreesThrough(at(k), at(k + 0.5), at(k + 1)),
    }));
  };
  const inner = quarter(2, 1)
    .map(({ from, to, degrees }) => ({ from: to, to: from, degrees: -degrees }))
    .reverse();
  const loop = [
    { from: [2, 0], to: [3.25, 0], degrees: 0 },
    ...quarter(3.25, 2.75),
    { from: [0, 2.75], to: [0, 1], degrees: 0 },
    ...inner,
  ];
  const model = regions([loop], { element, size }, { E: 210e3, nu: 0.3 });
  const held = setEdges(
    { ...model, nodes: model.nodes.with(0, { ...model.nodes[0], meshSize: size / 100 }) },
    (x, y) => x === 0 || y === 0,
    { hold: "normal" },
  );
  return loadEdges(held, (x, y) => Math.hypot(x / 3.25, y / 2.75) > 0.99, { pressure: -10 });
}

/** A hole of radius 1 in a plate 100 wide, under a tension of 1 along x. A ring round the hole is a finer region. */
export function kirsch(element, sizeAtHole) {
  const loops = [
    rectangleLoop([-50, -50], [50, 50]),
    circleLoop([0, 0], 4),
    circleLoop([0, 0], 4),
    circleLoop([0, 0], 1),
  ];
  const model = regions(loops, [
    { element, size: 5 },
    { element, size: 8 * sizeAtHole },
  ]);
  const held = setEdges(
    setEdges(model, (x) => x === -50, { hold: "x" }),
    (x, y) => Math.hypot(x, y) < 2,
    { size: sizeAtHole },
  );
  return loadEdges(
    { ...held, supports: [{ node: model.nodes[0].id, fixed: ["uy"] }] },
    (x) => x === 50,
    { traction: [1, 0] },
  );
}

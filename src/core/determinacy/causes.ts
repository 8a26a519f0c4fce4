// Why a structure has its mechanisms. What goes away when the nodes are shaken into general position
// is due to special geometry; what the supports allow of rigid-body motion is due to them.
import { range, sumOf } from "../arrays";
import { components, neighbours } from "../graph/graph";
import { orthonormalise } from "../linalg/dense";
import { seededRandom } from "../random";
import { restraintsOf } from "../rigidity/linkage";
import type { Discretised } from "../structure/discretise";
import {
  fromNodeAxes,
  gatherFree,
  numberFreedoms,
  scatterFree,
  toNodeAxes,
} from "../structure/freedoms";
import { positionOf, RX, sizeOf, SLOTS, supportAxes, type Structure } from "../structure/structure";
import { cross, distance, dot3, GLOBAL_AXES, ORIGIN, scale, subtract, vec3At } from "../vec3";
import { rankOf, type Rank } from "./rank";

/** They add up to the number of mechanisms. */
export interface Causes {
  /** Rigid-body motions that no placing of these supports would stop. */
  readonly tooFewSupports: number;
  /** Rigid-body motions left by reactions that are enough in number, but parallel or through one point. */
  readonly misplacedSupports: number;
  readonly tooFewMembers: number;
  /** Mechanisms in one part while another has members to spare. */
  readonly misplacedMembers: number;
  readonly specialGeometry: number;
}

export function causesOf(rank: Rank): Causes {
  if (rank.pins.length === 0)
    return {
      tooFewSupports: 0,
      misplacedSupports: 0,
      tooFewMembers: 0,
      misplacedMembers: 0,
      specialGeometry: 0,
    };
  const general = rankOf(inGeneralPosition(rank.discretised), rank);
  const drawn = unheldMotions(rank.discretised);
  const unheld = Math.min(drawn.unheld, rank.pins.length);
  const tooFewSupports = Math.min(unheld, drawn.lacking);
  const internal = rank.pins.length - unheld;
  const inGeneral = Math.max(
    0,
    Math.min(internal, general.pins.length - unheldMotions(general.discretised).unheld),
  );
  const misplacedMembers = Math.min(inGeneral, general.selfStresses);
  return {
    tooFewSupports,
    misplacedSupports: unheld - tooFewSupports,
    tooFewMembers: inGeneral - misplacedMembers,
    misplacedMembers,
    specialGeometry: internal - inGeneral,
  };
}

/** Each node moves by up to a tenth of the way to its nearest neighbour, and each support in the plane turns a little. */
function inGeneralPosition({ structure, pattern }: Discretised): Structure {
  const random = seededRandom(7);
  const coordinates = structure.coordinates.slice();
  for (let node = 0; node < structure.nodeCount; node++) {
    const here = positionOf(structure, node);
    const room = neighbours(pattern.graph, node).reduce(
      (least, other) => Math.min(least, distance(here, positionOf(structure, other))),
      sizeOf(structure),
    );
    for (let axis = 0; axis < structure.dimension; axis++)
      coordinates[3 * node + axis] += 0.2 * room * (random() - 0.5);
  }
  const supports = structure.supports.map((support) =>
    structure.dimension === 2 ? { ...support, angle: support.angle + 20 * random() } : support,
  );
  return { ...structure, coordinates, supports };
}

/** Summed over the pieces: the rigid-body motions that are left, and those for which there are no reactions at all. */
function unheldMotions({ structure, pattern }: Discretised): { unheld: number; lacking: number } {
  const body = numberFreedoms({ ...structure, supports: [] });
  const size = sizeOf(structure) || 1;
  const pieces = components(pattern.graph);
  const motions = (structure.dimension === 2 ? [0, 1, 5] : range(SLOTS)).map((component) => {
    const motion = new Float64Array(SLOTS * structure.nodeCount);
    const axis = GLOBAL_AXES[component % 3];
    for (const piece of pieces)
      for (const node of piece) {
        const arm = scale(
          subtract(positionOf(structure, node), positionOf(structure, piece[0])),
          1 / size,
        );
        motion.set(
          component < RX ? [...axis, ...ORIGIN] : [...cross(axis, arm), ...axis],
          SLOTS * node,
        );
      }
    // A pin-jointed node has no rotation to take part with.
    return fromNodeAxes(body, scatterFree(body, gatherFree(body, toNodeAxes(body, motion))));
  });
  const rankOfRows = (rows: readonly Float64Array[]) => {
    const basis: Float64Array[] = [];
    for (const row of rows)
      if (basis.length < motions.length && orthonormalise(row, basis) > 1e-9) basis.push(row);
    return basis.length;
  };

  const supportAt = new Map(structure.supports.map((support) => [support.node, support]));
  const counts = pieces.map((piece) => {
    const possible = rankOfRows(
      piece.flatMap((node) =>
        range(SLOTS).map((k) => Float64Array.from(motions, (motion) => motion[SLOTS * node + k])),
      ),
    );
    const reactions = piece
      .flatMap((node) => supportAt.get(node) ?? [])
      .flatMap((support) =>
        [...new Set(restraintsOf(support))].map((k) =>
          Float64Array.from(motions, (motion) =>
            dot3(
              supportAxes(support.angle)[k % 3],
              vec3At(motion, SLOTS * support.node + k - (k % 3)),
            ),
          ),
        ),
      )
      .filter((row) => row.some(Boolean));
    return {
      lacking: Math.max(0, possible - reactions.length),
      unheld: possible - rankOfRows(reactions),
    };
  });
  return {
    unheld: sumOf(counts, ({ unheld }) => unheld),
    lacking: sumOf(counts, ({ lacking }) => lacking),
  };
}

// The decisions that come before any vertex: which method meshes each region, and how finely.
import { bisect, range } from "../arrays";
import { DisjointSets } from "../graph/disjoint-sets";
import { apart, arcLength, nearestOnArc, pointOnArc } from "./arc";
import { TOPOLOGY, type PlaneKind } from "./cells";
import { arcOf, GRADING, isInRegion, isQuadrilateral, polygonOf, type Domain } from "./domain";
import { fourSidesOf, matchOppositeSides, type Sides } from "./mapped";
import type { Outline } from "./outline";
import { sizeField, type SizeSource } from "./size-field";

export interface RegionPlan {
  readonly kind: PlaneKind;
  /** Present when the region is mapped. */
  readonly sides?: Sides;
  /**
   * Free quadrilaterals come from halving a mesh of twice the size. Regions that share a curve must
   * have the same vertices on it, so they are halved together.
   */
  readonly isHalved: boolean;
}

export interface Plan {
  readonly regions: readonly RegionPlan[];
  /** For each curve, the shares of it at which vertices go. */
  readonly divisions: readonly (readonly number[])[];
  /** The size of the first mesh, before any halving. */
  sizeAt(region: number, x: number, y: number): number;
}

const SECOND_ORDER = {
  tri3: "tri6",
  tri6: "tri6",
  quad4: "quad8",
  quad8: "quad8",
  quad9: "quad9",
} as const;
export const isSecondOrder = (kind: PlaneKind): boolean =>
  TOPOLOGY[kind].nodeCount > TOPOLOGY[kind].cornerCount;

/** `arcStep` is the most degrees of an arc that one element may span. `unmapped` regions are meshed freely. */
export function planMesh(
  domain: Domain,
  outline: Outline,
  arcStep: number,
  unmapped: ReadonlySet<number>,
): Plan {
  const usersOf = outline.edges.map((): number[] => []);
  const families = new DisjointSets(domain.regions.length);
  outline.loops.forEach((loops, region) =>
    loops.flat().forEach(({ edge }) => usersOf[edge].push(region)),
  );
  for (const [first, second = first] of usersOf) families.join(first, second);
  const anyInFamily = (region: number, holds: (other: number) => boolean) =>
    range(domain.regions.length).some(
      (other) => families.find(other) === families.find(region) && holds(other),
    );

  const asked = [
    ...domain.finer,
    ...domain.edges.flatMap(({ size }, edge) => (size ? sourcesAlong(domain, edge, size) : [])),
  ];
  const sides = domain.regions.map(({ kind, size }, region) => {
    const four =
      isQuadrilateral(kind) && !unmapped.has(region) ? fourSidesOf(outline, region) : undefined;
    const polygon = four && polygonOf(outline, four.flat());
    const isNear = ({ at, size: own }: SizeSource) =>
      polygon &&
      own < size &&
      (isInRegion([polygon], at) ||
        four
          .flat()
          .some(
            (leg) =>
              apart(at, pointOnArc(arcOf(outline, leg), nearestOnArc(arcOf(outline, leg), at))) <
              own,
          ));
    return asked.some(isNear) ? undefined : four;
  });
  const regions = domain.regions.map(({ kind }, region): RegionPlan => ({
    kind: anyInFamily(region, (other) => isSecondOrder(domain.regions[other].kind))
      ? SECOND_ORDER[kind]
      : kind,
    sides: sides[region],
    isHalved: anyInFamily(
      region,
      (other) => isQuadrilateral(domain.regions[other].kind) && !sides[other],
    ),
  }));

  const curved = outline.edges.flatMap(({ degrees }, edge) =>
    degrees === 0
      ? []
      : sourcesAlong(
          outline,
          edge,
          (arcLength(arcOf(outline, { edge, reversed: false })) * arcStep) / Math.abs(degrees),
        ),
  );
  const field = sizeField([...asked, ...curved], GRADING);
  const coarseness = (region: number) => (regions[region].isHalved ? 2 : 1);
  const sizeAt = (region: number, x: number, y: number) =>
    coarseness(region) * field(x, y, domain.regions[region].size);

  const isMapped = (curve: number) => usersOf[curve].some((region) => sides[region]);
  const counts = outline.edges.map(({ degrees }, curve) => {
    const steps = usersOf[curve].map(
      (region) =>
        Math.max(
          arcLength(arcOf(outline, { edge: curve, reversed: false })) / domain.regions[region].size,
          Math.abs(degrees) / arcStep,
        ) / coarseness(region),
    );
    return wholeSteps(Math.max(...steps));
  });
  if (
    !matchOppositeSides(
      outline,
      sides.filter((four) => four !== undefined),
      counts,
    )
  )
    return planMesh(domain, outline, arcStep, new Set(range(regions.length)));

  const divisions = counts.map((count, curve) =>
    isMapped(curve)
      ? range(count - 1).map((k) => (k + 1) / count)
      : gradedShares(outline, curve, (x, y) =>
          Math.min(...usersOf[curve].map((region) => sizeAt(region, x, y))),
        ),
  );
  return { regions, divisions, sizeAt };
}

/** A length that is only a little over a whole number of sizes does not get another element. */
const wholeSteps = (steps: number) => Math.max(1, Math.ceil(steps - 0.2));

function sourcesAlong(
  edges: Pick<Domain, "points" | "edges">,
  edge: number,
  size: number,
): SizeSource[] {
  const arc = arcOf(edges, { edge, reversed: false });
  const count = Math.ceil((2 * arcLength(arc)) / size);
  return range(count + 1).map((k) => ({ at: pointOnArc(arc, k / count), size }));
}

/** Places vertices at equal steps of ∫ ds / size. */
function gradedShares(
  outline: Outline,
  curve: number,
  sizeAt: (x: number, y: number) => number,
): number[] {
  const arc = arcOf(outline, { edge: curve, reversed: false });
  const length = arcLength(arc);
  const [shares, steps] = [[0], [0]];
  for (let share = 0; share < 1;) {
    const size = sizeAt(...pointOnArc(arc, share)) / length;
    const next = Math.min(1, share + size / 8);
    steps.push(steps[steps.length - 1] + (next - share) / size);
    shares.push((share = next));
  }
  const total = steps[steps.length - 1];
  const count = wholeSteps(total);
  return range(count - 1).map((k) => {
    const wanted = ((k + 1) * total) / count;
    const after = bisect(steps, 1, steps.length - 1, wanted);
    return (
      shares[after - 1] +
      ((shares[after] - shares[after - 1]) * (wanted - steps[after - 1])) /
        (steps[after] - steps[after - 1])
    );
  });
}

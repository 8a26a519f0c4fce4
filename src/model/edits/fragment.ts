// A fragment is a part of a model that is a valid model itself: what is copied, pasted and repeated.
import { range } from "../../core/arrays";
import { GussetError } from "../error";
import { requireWithinLimit } from "../limits";
import { caseOrder, findById, placesOf, type Identified, type Load, type Model } from "../model";
import { nodesIn, selectAll, selectionOf, type Selection } from "../selection";
import { convertUnits } from "./convert-units";
import { pairKey } from "../edges";
import { reviseLoops, withoutStrayEdges } from "./edge-settings";
import type { Isometry } from "./isometry";
import { defined, idSource, reviseLoads, unusedName } from "./lists";
import { coincidences } from "./merge";
import { withoutStraySettlements } from "./supports";
import { transformApart, type TransformOptions } from "./transform";

export function extract(model: Model, selection: Selection): Model {
  const nodes = nodesIn(model, selection);
  const members = model.members.filter(({ id }) => selection.members.has(id));
  const elements = model.elements.filter(({ id }) => selection.elements.has(id));
  const regions = model.regions.filter(({ id }) => selection.regions.has(id));
  const [materials, sections] = [
    new Set([...members, ...elements, ...regions].map(({ material }) => material)),
    new Set(members.map(({ section }) => section)),
  ];
  const has = (ids: readonly string[]) => ids.every((id) => nodes.has(id));
  const part: Model = {
    ...model,
    materials: model.materials.filter(({ id }) => materials.has(id)),
    sections: model.sections.filter(({ id }) => sections.has(id)),
    nodes: model.nodes.filter(({ id }) => nodes.has(id)),
    members,
    elements,
    supports: model.supports.filter(({ node }) => nodes.has(node)),
    masses: model.masses.filter(({ node }) => nodes.has(node)),
    regions,
    groups: [],
    combinations: [],
    annotations: model.annotations.filter(
      (item) => selection.annotations.has(item.id) && (item.kind === "note" || has(item.nodes)),
    ),
  };
  return reviseLoads(withoutStrayEdges(part), (load) =>
    (
      "member" in load
        ? selection.members.has(load.member)
        : has(load.kind === "edge" ? load.nodes : [load.node])
    )
      ? load
      : undefined,
  );
}

/** Adds materials or sections. One that differs from its namesake gets a name of its own. */
function adopt<T extends Identified>(
  own: readonly T[],
  brought: readonly T[],
): [readonly T[], Map<string | undefined, string>] {
  const items = [...own];
  const rounded = (item: T) =>
    JSON.stringify({ ...item, id: "" }, (_, value: unknown) =>
      typeof value === "number" ? value.toPrecision(9) : value,
    );
  const names = brought.map((item) => {
    const twin = items.find(
      (other) => other.id.startsWith(item.id) && rounded(other) === rounded(item),
    );
    const id =
      twin?.id ??
      unusedName(
        item.id,
        items.map((other) => other.id),
      );
    if (!twin) items.push({ ...item, id });
    return [item.id, id] as const;
  });
  return [items.length === own.length ? own : items, new Map(names)];
}

export interface Insertion {
  readonly model: Model;
  /** What was added. */
  readonly selection: Selection;
}

/**
 * Adds a fragment where it lies, in the model's units. Its nodes merge with those already in their
 * places. Where the model has the same member, load or mass there, or any support, it is not doubled.
 */
export function insert(model: Model, fragment: Model): Insertion {
  if (fragment.dimension !== model.dimension) {
    throw new GussetError(
      "unsuitable",
      `That is a ${fragment.dimension === 2 ? "plane" : "space"} structure, and this model is not.`,
    );
  }
  for (const list of ["nodes", "members", "elements"] as const)
    requireWithinLimit(list, model[list].length + fragment[list].length);
  const [materials, materialId] = adopt(model.materials, fragment.materials);
  const [sections, sectionId] = adopt(model.sections, fragment.sections);

  const trialId = idSource(model.nodes);
  const trial = fragment.nodes.map((node) => ({ ...node, id: trialId() }));
  const landed = coincidences(
    { ...model, nodes: [...model.nodes, ...trial] },
    new Set(placesOf(trial).keys()),
  );
  const nextNode = idSource(model.nodes);
  const finalId = new Map(
    trial.filter(({ id }) => !landed.has(id)).map(({ id }) => [id, nextNode()]),
  );
  const nodeId = (id: string) => {
    const tried = trial[placesOf(fragment.nodes).get(id) ?? -1].id;
    const standing = landed.get(tried) ?? tried;
    return finalId.get(standing) ?? standing;
  };
  const nodes = trial.flatMap((node) =>
    landed.has(node.id) ? [] : { ...node, id: finalId.get(node.id) ?? node.id },
  );

  const joined = new Set(model.members.map((member) => pairKey(member.nodes)));
  const [nextMember, nextElement, nextAnnotation] = [
    model.members,
    model.elements,
    model.annotations,
  ].map((list) => idSource(list));
  const memberId = new Map<string, string>();
  const members = fragment.members.flatMap((member) => {
    const ends = [nodeId(member.nodes[0]), nodeId(member.nodes[1])] as const;
    if (ends[0] === ends[1] || joined.has(pairKey(ends))) return [];
    const id = nextMember();
    memberId.set(member.id, id);
    return defined({
      ...member,
      id,
      nodes: ends,
      material: materialId.get(member.material),
      section: sectionId.get(member.section),
    });
  });
  const elements = fragment.elements.map((element) =>
    defined({
      ...element,
      id: nextElement(),
      nodes: element.nodes.map(nodeId),
      material: materialId.get(element.material),
    }),
  );
  const nextRegion = idSource(model.regions);
  const regions = reviseLoops(fragment, (loop) => loop.map(nodeId)).regions.map((region) =>
    defined({ ...region, id: nextRegion(), material: materialId.get(region.material) }),
  );
  const edges = fragment.edges.map((edge) => ({
    ...edge,
    nodes: [nodeId(edge.nodes[0]), nodeId(edge.nodes[1])] as const,
  }));
  const annotations = fragment.annotations.map((item) => ({
    ...item,
    id: nextAnnotation(),
    ...(item.kind === "dimension" && {
      nodes: [nodeId(item.nodes[0]), nodeId(item.nodes[1])] as const,
    }),
  }));

  const whereNone = <T extends { node: string }>(own: readonly T[], brought: readonly T[]) => {
    const taken = new Set(own.map(({ node }) => node));
    const added = brought.map((item) => ({ ...item, node: nodeId(item.node) }));
    return [...own, ...added.filter(({ node }) => !taken.has(node) && taken.add(node))];
  };
  const renamed = (load: Load): Load[] => {
    if (load.kind === "edge")
      return [{ ...load, nodes: [nodeId(load.nodes[0]), nodeId(load.nodes[1])] }];
    if ("node" in load) return [{ ...load, node: nodeId(load.node) }];
    const member = memberId.get(load.member);
    return member === undefined ? [] : [{ ...load, member }];
  };

  const joinedModel: Model = {
    ...model,
    materials,
    sections,
    nodes: [...model.nodes, ...nodes],
    members: [...model.members, ...members],
    elements: [...model.elements, ...elements],
    regions: [...model.regions, ...regions],
    edges: [...model.edges, ...edges],
    supports: whereNone(model.supports, fragment.supports),
    masses: whereNone(model.masses, fragment.masses),
    loadCases: withLoadsOf(model, fragment, renamed),
    annotations: [...model.annotations, ...annotations],
  };
  const ids = (items: readonly Identified[]) => items.map(({ id }) => id);
  return {
    model: withoutStrayEdges(withoutStraySettlements(joinedModel)),
    selection: selectionOf({
      nodes: ids(nodes),
      members: ids(members),
      elements: ids(elements),
      regions: ids(regions),
      annotations: ids(annotations),
    }),
  };
}

function withLoadsOf(
  model: Model,
  fragment: Model,
  renamed: (load: Load) => Load[],
): Model["loadCases"] {
  const cases = model.loadCases.map((loadCase) => {
    const present = new Set(
      loadCase.loads.flatMap((load) => ("node" in load ? JSON.stringify(load) : [])),
    );
    const brought = findById(fragment.loadCases, loadCase.id)
      ?.loads.flatMap(renamed)
      .filter((load) => !present.has(JSON.stringify(load)));
    return brought?.length ? { ...loadCase, loads: [...loadCase.loads, ...brought] } : loadCase;
  });
  for (const loadCase of fragment.loadCases) {
    if (findById(model.loadCases, loadCase.id) || loadCase.loads.length === 0) continue;
    cases.push({
      ...loadCase,
      id: unusedName(loadCase.id, caseOrder({ ...model, loadCases: cases })),
      loads: loadCase.loads.flatMap(renamed),
    });
  }
  return cases;
}

export const inUnitsOf = (model: Model, fragment: Model): Model =>
  model.units ? convertUnits(fragment, model.units) : fragment;

export const placedCopy = (
  fragment: Model,
  isometry: Isometry,
  options?: TransformOptions,
): Model => transformApart(fragment, selectAll(fragment), isometry, options);

/** Adds `count` copies of the selection; copy `k`, counted from 1, is placed by `placing(k)`. */
export function repeat(
  model: Model,
  selection: Selection,
  count: number,
  placing: (k: number) => Isometry,
  options?: TransformOptions,
): Insertion {
  const fragment = extract(model, selection);
  for (const list of ["nodes", "members"] as const)
    requireWithinLimit(list, model[list].length + count * fragment[list].length);
  // Joining the copies in pairs keeps the work near the size of the result.
  const gather = (ks: number[]): Model =>
    ks.length === 1
      ? placedCopy(fragment, placing(ks[0]), options)
      : insert(gather(ks.slice(0, ks.length >> 1)), gather(ks.slice(ks.length >> 1))).model;
  return count < 1 ? { model, selection } : insert(model, gather(range(count).map((k) => k + 1)));
}

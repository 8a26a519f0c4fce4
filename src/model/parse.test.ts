import { expect, test } from "vitest";
import { CLAMP, frame, uniform } from "../testing/frames";
import { migrate } from "./migrations";
import { parseModel } from "./parse";

function spoiled(spoil) {
  const data = structuredClone(
    frame(
      [
        [0, 0],
        [4, 0],
      ],
      [[1, 2]],
      { 1: CLAMP },
      [uniform(1, -1)],
    ),
  );
  spoil(data, data.loadCases[0].loads);
  return data;
}

test.each([
  [
    (m) => (m.suports = []),
    'The model has an unknown key "suports"; the nearest known key is "supports".',
  ],
  [
    (m) => (m.members[0].matrial = "m"),
    'Member "1" has an unknown key "matrial"; the nearest known key is "material".',
  ],
  [
    (m) => (m.nodes[1] = { id: "2", At: [4, 0] }),
    'Node "2" has an unknown key "At"; the nearest known key is "at".',
  ],
  [(m) => (m.nodes[1].constructor = 1), 'Node "2" has an unknown key "constructor"'],
  [
    (m) => (m.supports[0].springs = { rzz: 1 }),
    'Support at node "1": "springs" has an unknown key "rzz"; the nearest known key is "rz".',
  ],
  [(m) => delete m.members[0].nodes, 'Member "1" has no "nodes".'],
  [(m) => (m.materials[0].E = 0), 'Material "m": "E" must be a positive number, not 0.'],
  [(m) => (m.nodes[0].at[1] = "0"), 'Node "1": "at[1]" must be a number, not "0".'],
  [(m) => (m.nodes[0] = 5), 'The model: "nodes[0]" must be an object, not 5.'],
  [
    (m) => (m.nodes[1].at = [0, 0]),
    'Member "1" has no length: its nodes "1" and "2" are at the same place.',
  ],
  [
    (m) => m.nodes[1].at.push(0),
    'Node "2" has 3 numbers in "at", but the model\'s dimension is 2.',
  ],
  [(m) => (m.members[0].nodes[1] = "9"), 'Member "1" refers to node "9", which does not exist.'],
  [
    (m) => (m.members[0].section = "toString"),
    'Member "1" refers to section "toString", which does not exist.',
  ],
  [(m) => (m.nodes[1].id = "1"), 'Two nodes have the id "1".'],
  [
    (m) => m.combinations.push({ id: "c", factors: {} }),
    'Two load cases or combinations have the id "c".',
  ],
  [
    (m) => m.combinations.push({ id: "u", factors: { d: 1 } }),
    'Combination "u" refers to load case "d"',
  ],
  [
    (m) => m.supports[0].fixed.push("uz"),
    'The support at node "1" uses "uz", which a plane model does not have.',
  ],
  [
    (_, loads) => (loads[0].kind = "uniform"),
    'Load case "c", load 1: "kind" must be one of "node", "point"',
  ],
  [
    (_, loads) => (loads[0].span = [0, 2]),
    'Load case "c", load 1: "span[1]" must be a number from 0 to 1, not 2.',
  ],
  [
    (_, loads) => loads.push({ kind: "settlement", node: "2", uy: 1 }),
    'Load 2 of case "c" settles "uy" of node "2", which no support fixes.',
  ],
  [(m) => (m.version = 2), "This model is version 2, and this Gusset reads up to version 1."],
  [(m) => delete m.format, "This is not a Gusset model"],
])("%#: the message names the item and the cause", (spoil, message) => {
  expect(() => parseModel(spoiled(spoil))).toThrow(message);
});

test("lists may be left out", () => {
  expect(parseModel({ format: "gusset", version: 1, dimension: 3 })).toMatchObject({
    nodes: [],
    loadCases: [],
  });
});

test("a file passes through the migrations after its own version, in order", () => {
  const steps = ["a", "b"].map((name) => (older) => ({ ...older, trail: older.trail + name }));
  expect([1, 2, 3].map((version) => migrate({ version, trail: "" }, steps))).toEqual(
    ["ab", "b", ""].map((trail) => ({ version: 3, trail })),
  );
});

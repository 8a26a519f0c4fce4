import { expect, test } from "vitest";
import { range } from "../../core/arrays";
import { show } from "../scene/marks";
import { bold, plainText, say, series } from "./sentence";
import { StepRecorder } from "./story";
import { Timeline } from "./timeline";

function counting(count, budget) {
  const story = new StepRecorder(["line"], budget);
  story.show(show.panel("list", { kind: "table", title: "", headings: [], rows: [] }));
  for (const k of range(count)) {
    const telling = {
      show: [show.badge("nodes", [k], k), show.amend("list", { rows: [{ cells: [] }] })],
      flash: [show.role("nodes", [k], "current")],
    };
    story[k % 100 === 99 ? "phase" : "detail"]("line", say`Step ${k}`, telling);
  }
  return story;
}

test("any step, visited in any order, shows what lasts so far and its own flash", () => {
  const timeline = new Timeline(counting(1300).steps);
  for (const k of [1299, 0, 400, 399, 801, 400, 5]) {
    const { marks, panels } = timeline.sceneAt(k);
    expect([marks.nodes.badge.size, panels.get("list").rows.length]).toEqual([k + 1, k + 1]);
    expect([...marks.nodes.role.keys()]).toEqual([k]);
  }
});

test("past the budget only phases are kept, and they lose nothing that the details showed", () => {
  const { steps, phasesOnly } = counting(1000, 250);
  expect(phasesOnly).toBe(true);
  expect(steps.map((_, k) => new Timeline(steps).sceneAt(k).marks.nodes.badge.size)).toEqual(
    range(10).map((k) => 100 * (k + 1)),
  );
});

test("sentences format their numbers and cut long lists short", () => {
  expect(plainText(say`${1 / 3} of ${12000}, ${0}: ${series(range(9), bold)}`)).toBe(
    "0.3333 of 12,000, 0: 0, 1, 2, 3, 4 and 4 more",
  );
});

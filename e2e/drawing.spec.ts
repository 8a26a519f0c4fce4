import { expect, test } from "./support/app";

test.beforeEach(({ app }) => app.blank());

test("points snap to the grid, nodes, midpoints, alignments and crossings", async ({ app }) => {
  await app.enter("0.3; 0.2", "4.9; 4.4");
  await app.key("Escape");
  await app.click([0.3, 4.4], { slip: [3, -3] });
  await app.click([7, 0.2], { slip: [-5, 2] });
  await app.click([4.9, 4.4], { slip: [5, 4] });
  await app.key("Escape");
  await app.click([5.95, 2.3], { slip: [4, 0] });
  await app.chain([10, 3]);
  const crossing = 4.2 / (4.2 / 4.6 + 4.2 / 6.7);
  await app.click([0.3 + crossing, 0.2 + (crossing * 4.2) / 4.6], { slip: [2, 3] });
  await app.chain([3, 6]);

  const { nodes, members } = await app.saved();
  expect(nodes.slice(2, 6).map(({ at }) => at)).toEqual([
    [0.3, 4.4],
    [7, 0.2],
    [5.95, 2.3],
    [10, 3],
  ]);
  expect(nodes[6].at[0]).toBeCloseTo(0.3 + crossing, 10);
  expect(members.filter((member) => member.nodes.includes(nodes[6].id))).toHaveLength(5);
});

test("lengths, angles, offsets and other units can be typed", async ({ app, page }) => {
  await app.enter("1;1");
  await app.hover([1, 5]);
  await app.enter("2,5", "4<0", "@0; -100 cm", "10 ft<90");
  await page.keyboard.type("3 kN");
  await expect(page.getByText("this field takes m")).toBeVisible();
  await app.key("Escape");
  expect(await app.points()).toEqual([
    [1, 1],
    [1, 3.5],
    [5, 3.5],
    [5, 2.5],
    [5, 5.548],
  ]);
});

test("crossing members stay apart until one click joins them", async ({ app }) => {
  await app.chain([0, 0], [4, 4]);
  await app.chain([0, 3], [6, 0]);
  await app.tool("Select");
  await expect(app.panel).toContainText("4 nodes · 2 members");
  await app.click([2, 2]);
  await expect(app.panel).toContainText("5 nodes · 4 members");
});

test("select, box-select, drag, nudge and delete; Esc rolls a drag back", async ({ app, page }) => {
  await app.chain([0, 0], [0, 4], [6, 4], [6, 0]);
  await app.tool("Select");
  await app.drag([6, 4], [9, 6], { release: false });
  await app.key("Escape");
  await page.mouse.up();
  await app.click([0, 2]);
  await app.click([6, 2], { shift: true });
  await expect(app.panel.getByRole("heading", { level: 2 })).toHaveText("2 members");

  await app.drag([-1, 5], [7, 3]);
  await expect(app.panel.getByRole("heading", { level: 2 })).toHaveText("2 nodes and 1 member");
  await app.drag([2, 4], [3, 5]);
  await app.key("ArrowUp");
  expect(await app.points()).toEqual([
    [0, 0],
    [1, 5.5],
    [7, 5.5],
    [6, 0],
  ]);

  await app.click([4, 5.5], { button: "right" });
  await page.getByRole("menuitem", { name: "Delete" }).click();
  await expect(app.panel).toContainText("0 nodes · 0 members");
  await app.press("Undo");
  await app.click([10, 1]);
  await app.click([3, 5.5]);
  await app.key("Delete");
  await expect(app.panel).toContainText("4 nodes · 2 members");
  await app.key("Control+z");
  await app.key("Control+Shift+z");
  await expect(app.panel).toContainText("4 nodes · 2 members");
});

test("the view pans, zooms about the pointer, and fits", async ({ app, page }) => {
  await app.chain([0, 0], [8, 3]);
  await app.key("f");
  const [fitted, held] = [await app.view(), await app.pixel([8, 3])];
  await page.mouse.move(...held);
  await page.mouse.wheel(0, -200);
  await expect.poll(async () => (await app.view()).scale).toBeGreaterThan(1.3 * fitted.scale);
  expect(Math.abs((await app.pixel([8, 3]))[0] - held[0])).toBeLessThan(1);

  const target = await app.pixel([7, 2]);
  await app.drag([6, 2], [7, 2], { button: "middle" });
  expect(Math.abs((await app.pixel([6, 2]))[0] - target[0])).toBeLessThan(1.5);
  await app.key("f");
  expect(await app.view()).toEqual(fitted);
});

test("hinges go on a joint, on one end, or along a beam", async ({ app }) => {
  await app.chain([0, 0], [0, 4], [6, 4], [6, 0]);
  await app.tool("Support");
  await app.press("Fixed");
  await app.drag([-1, -0.7], [7, 0.7]);
  await expect(app.verdict).toContainText("3 times");
  await app.tool("Hinge");
  await app.click([3, 4]);
  await expect(app.verdict).toContainText("Twice");
  await app.click([0, 0], { slip: [0, -22] });
  await expect(app.verdict).toContainText("Once");
  await app.click([6, 4]);
  await expect(app.verdict).toContainText("Statically determinate");
  await app.click([6, 4]);
  await expect(app.verdict).toContainText("Once");
});

test("dimension lines follow their nodes, and notes keep their text", async ({ app, page }) => {
  await app.chain([0, 0], [6, 0]);
  await app.tool("Dimension");
  for (const point of [
    [0, 0],
    [6, 0],
    [3, 1],
  ])
    await app.click(point);
  await expect(app.label("6 m")).toBeAttached();
  await app.tool("Note");
  await app.click([4, 4]);
  await expect(page.getByRole("textbox", { name: "Text" })).toBeFocused();
  await app.enter("<b>EI</b> constant");
  await app.drag([6, 0], [8, 0]);
  await app.drag([4, 4], [2, 5]);
  await expect(app.labels).toHaveText(["8 m", "<b>EI</b> constant"]);
  expect((await app.saved()).annotations[1].at).toEqual([
    expect.closeTo(2, 1),
    expect.closeTo(5, 1),
  ]);
});

test("a truss can be drawn, supported and loaded by keyboard alone", async ({ app, page }) => {
  await app.key("t");
  await app.enter("0;0", "8;0", "4;3", "0;0");
  await app.key("s");
  await app.enter("0;0", "8;0");
  await app.key("l");
  await app.enter("4;3");
  await expect(app.label("−8.33")).toBeAttached();
  await app.key("?");
  await expect(page.getByRole("dialog", { name: "Keyboard shortcuts" })).toContainText(
    "Beam toolB",
  );
});

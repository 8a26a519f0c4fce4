import { expect, test } from "./support/app";

test("Why? leads from a count that balances to the cause of the mechanism", async ({ app }) => {
  await app.run("Rank of the equilibrium matrix");
  await app.press("Open this method's example");
  await expect(app.verdict).toContainText("Mechanism");
  await app.press("Why?");
  await expect(app.dialog).toContainText("By the count it could stand");
  await app.press("Find the cause, by the rank");
  await expect(app.player).toContainText("members in the wrong place");
});

test("the pebble game follows the drawing as a bar is added", async ({ app }) => {
  await app.run("Rank of the equilibrium matrix");
  await app.press("Open this method's example");
  await expect(app.verdict).toContainText("Mechanism");
  await app.press("Why?");
  await app.press("Colour its rigid parts");
  await expect(app.reading("Mechanisms")).toHaveText("1");
  await app.tool("Bar");
  await app.chain([3, 0], [6, 3]);
  await expect(app.reading("Mechanisms")).toHaveText("0");
});

test("a click braces a panel of a grid", async ({ app }) => {
  await app.example("Unbraced grid");
  const { nodes, members } = await app.saved();
  await app.run("Bracing of a grid");
  await expect(app.player).toContainText("Result");
  const least = (axis) => Math.min(...nodes.map(({ at }) => at[axis]).filter(Boolean));
  await app.click([least(0) / 2, least(1) / 2]);
  expect((await app.saved()).members).toHaveLength(members.length + 1);
});

import { expect, test } from "./support/app";

const cell = (page, row, column) =>
  page
    .locator(`[role=row][aria-rowindex="${row + 1}"]`)
    .getByRole("gridcell")
    .nth(column);

async function paste(app, text) {
  await app.page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await app.key("Control+v");
}

test.beforeEach(({ app }) => app.press("Tables"));

test("tables sort, edit, and follow the selection both ways", async ({ app, page }) => {
  await app.press("x, m");
  await app.press("x, m");
  await expect(cell(page, 1, 1)).toHaveText("11");
  await cell(page, 1, 2).click();
  await expect(app.panel.getByRole("heading", { level: 2 })).toHaveText("Node 5");
  await app.enter("450 cm");
  await expect(app.panel.getByRole("textbox", { name: "y", exact: true })).toHaveValue("4.5");

  await app.press("Members");
  await app.click([6, 2]);
  await expect(page.getByRole("row", { selected: true }).getByRole("gridcell").first()).toHaveText(
    "3",
  );
  await cell(page, 3, 1).click();
  await app.enter("99");
  await expect(page.getByRole("alert")).toContainText(
    'Member "3" refers to node "99", which does not exist',
  );

  await app.press("Loads");
  await cell(page, 3, 3).click();
  await app.enter("20");
  await expect(app.label("20 kN")).toBeAttached();
});

test("a model is pasted in from a spreadsheet, and its results are copied out", async ({
  app,
  page,
}) => {
  await app.blank();
  await cell(page, 1, 0).click();
  await paste(app, "Node\tx\ty\tSupport\r\n=A\t0\t0\tpin\r\nB\t8\t0\troller\r\nC\t4\t1,5\t\r\n");
  await app.press("Members");
  await cell(page, 1, 0).click();
  await paste(app, "1\t=A\tB\tbar\n2\tB\tC\tbar\n3\tC\t=A\tbar");
  await app.press("Loads");
  await cell(page, 1, 0).click();
  await paste(app, "Snow\tnode\tC\t0\t-12");
  await app.press("Reactions", page.getByRole("region", { name: "Tables" }));
  await cell(page, 1, 0).click();
  await app.key("Control+a");
  await app.key("Control+c");
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
    'Node\tfx, kN\tfy, kN\tmz, kN·m\n"\'=A"\t0\t6\t0\nB\t0\t6\t0',
  );
});

test("a table of 100,000 rows keeps only those on view in the page", async ({ app, page }) => {
  const nodes = Array.from({ length: 100_000 }, (_, k) => ({
    id: `${k + 1}`,
    at: [k % 400, Math.floor(k / 400)],
  }));
  await app.open("many.gusset.json", { format: "gusset", version: 1, dimension: 2, nodes });
  await expect(page.getByText("100,000 rows")).toBeVisible();
  await cell(page, 1, 0).click();
  await app.key("End");
  await expect(cell(page, 100_000, 0)).toHaveText("100000");
  expect(await page.getByRole("row").count()).toBeLessThan(50);
});

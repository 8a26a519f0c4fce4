import { expect, test } from "./support/app";

const addLoad = async (app, kind) => {
  await app.press("+ Add a load");
  await app.press(kind, app.page, "menuitem");
  return app.panel.getByRole("group", { name: kind }).last();
};

test.beforeEach(({ app }) => app.example("Portal frame"));

test("many members are edited at once, and fields take units and arithmetic", async ({ app }) => {
  await app.click([0, 2]);
  await app.choose("Section", "HEB 200");
  await app.click([6, 2], { shift: true });
  await expect(app.panel.getByRole("combobox", { name: "Section" }).locator(":checked")).toHaveText(
    "Mixed",
  );
  await app.choose("Section", "HEA 300");
  await app.choose("Material", "Aluminium");
  await app.click([0, 4]);
  await app.click([6, 4], { shift: true });
  await app.type("y", "3 kN");
  await expect(app.panel.getByRole("alert")).toContainText("this field takes m");
  await app.type("y", "2*1,5 + 3 ft");
  const { members, nodes } = await app.saved();
  expect(members.map(({ section, material }) => `${section} ${material}`)).toEqual([
    "HEA 300 Aluminium",
    "IPE 300 Steel",
    "HEA 300 Aluminium",
  ]);
  expect(nodes.map(({ at }) => at[1])).toEqual([0, 3.9144, 3.9144, 0]);
});

test("switching units converts, and changes no physics", async ({ app }) => {
  await expect(app.reading("Largest moment")).toHaveText("38.91 kN·m");
  await app.choose("Units", "kip, ft", app.panel);
  await expect(app.reading("Largest moment")).toHaveText(`${(38.91 / 1.355818).toFixed(2)} kip·ft`);
  await expect(app.reading("Largest displacement")).toHaveText(`${(6.034 / 25.4).toFixed(4)} in`);
});

test("every support, spring, release, mass and load can be made and seen", async ({ app }) => {
  await app.click([6, 0]);
  await app.choose("Support", "Roller");
  await app.type("Support angle", "30");
  await app.panel.getByText("Freedoms, springs and mass").click();
  await app.type("Spring rz", "800");
  await app.type("Mass", "1.5 t");
  await app.type("uy", "-5", await addLoad(app, "Settlement"));
  await app.type("Mz", "7", await addLoad(app, "Force or moment"));

  await app.click([0, 2]);
  await app.panel.getByText("Other releases").click();
  await app.panel
    .getByRole("group", { name: "Released at the start" })
    .getByLabel("Moment")
    .check();
  await app.type("Gradient y", "40", await addLoad(app, "Temperature"));
  await addLoad(app, "Misfit");
  await app.type("At (0 to 1)", "1/4", await addLoad(app, "Point load"));

  await app.click([2, 4]);
  await app.press("Vary this load");
  await app.type("End value", "-20");
  await app.type("From (0 to 1)", "0.5");
  await app.choose("Axes", "Projected");

  await app.press("Model");
  for (const text of [
    "1500 kg",
    "Δ 5 mm",
    "7 kN·m",
    "ΔT +20 °C, dT/dy +40 °C/m",
    "ΔL +5 mm",
    "20 kN/m projected",
  ])
    await expect(app.label(text)).toBeAttached();
  await expect(app.panel).toContainText("The deformed members fit their joints");
  const { supports, masses, members, loadCases } = await app.saved();
  expect([supports[1], masses, members[0].releases]).toEqual([
    { node: "4", fixed: ["uy"], angle: 30, springs: { rz: 800 } },
    [{ node: "4", mass: 1.5 }],
    { start: ["rz"] },
  ]);
  expect(loadCases[0].loads[0]).toMatchObject({
    values: [-12, -20],
    span: [0.5, 1],
    axes: "projected",
  });
});

test("load cases, a combination and the envelope", async ({ app }) => {
  await app.press("Load cases");
  await app.press("+ Add a load case");
  await app.type("Name of Load 2", "Dead");
  await app.dialog.getByRole("group", { name: "Dead" }).getByLabel("Self-weight").check();
  for (const [k, factor] of ["2", "-1"].entries()) {
    await app.press("+ Add a combination");
    const combination = app.dialog.getByRole("group", { name: `Combination ${k + 1}` });
    await app.type("Load 1 ×", factor, combination);
    await app.type("Dead ×", "0", combination);
  }
  await app.press("Close");
  await app.choose("Load case on view", "Dead");
  await expect(app.label("g = 9.807 m/s²")).toBeAttached();
  await expect(app.label("2.90 kN")).toBeAttached();
  await app.choose("Load case on view", "Envelope");
  for (const text of ["77.8", "38.9"]) await expect(app.label(text)).toBeAttached();
});

test("a section is made from its shape, and a material from its numbers", async ({ app }) => {
  await app.click([2, 4]);
  await app.menu("Edit", "Sections…");
  await app.choose("Add a section", "Rectangle");
  await app.type("Depth h", "0.3 m");
  await expect(
    app.dialog.getByRole("img", { name: "Sketch of the rectangle section" }),
  ).toBeVisible();
  await expect(app.dialog).toContainText("Iz45000 cm⁴");
  await app.press("Give it to the selection");
  await app.press("Close");
  await app.menu("Edit", "Materials…");
  await app.type("Young's modulus E", "-1");
  await expect(app.dialog.getByRole("alert")).toHaveText("It must be more than zero.");
  await app.type("Young's modulus E", "200000 MPa");
  await app.press("Close");
  const { members, materials } = await app.saved();
  expect([members[1].section, materials[0].E]).toEqual(["Rectangle", 2e8]);
});

test("diagnostics select their subject and offer a fix", async ({ app }) => {
  const nodes = [
    [0, 0],
    [4, 0],
    [4, 0],
    [4, 3],
    [2, 0],
    [2, 2],
    [7, 7],
  ].map((at, k) => ({ id: `n${k}`, at }));
  const members = [
    [0, 1],
    [2, 3],
    [4, 5],
    [3, 2],
  ].map((ends, k) => ({ id: `m${k}`, kind: "beam", nodes: ends.map((end) => `n${end}`) }));
  await app.open("untidy.gusset.json", {
    format: "gusset",
    version: 1,
    dimension: 2,
    nodes,
    members,
  });
  await app.press("Members m1 and m3 overlap.");
  await expect(app.panel.getByRole("heading", { level: 2 })).toHaveText("2 members");
  await app.key("Escape");
  for (const fix of ["Keep one", "Join", "Delete", "Use standard steel"])
    await app.press(fix, app.panel);
  await expect(app.panel.getByText("Worth a look")).toBeHidden();
  await expect(app.panel).toContainText("5 nodes · 4 members");
});

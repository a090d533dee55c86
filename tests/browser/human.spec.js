// The factors and procedure studies, each built from nothing.
import {
  button,
  cell,
  download,
  expect,
  expectRow,
  expectSound,
  field,
  importInto,
  link,
  makeLink,
  newProject,
  openTab,
  paste,
  previewImport,
  reply,
  saved,
  sheet,
  tableRows,
  test,
  type,
} from "./bruma.js";

async function takeIn(page, address) {
  await page.goto(address);
  await button(page, "Add to the project").click();
}

async function setLimit(page, name, value) {
  await field(page, name).fill(value);
  await page.keyboard.press("Enter");
}

test("factors: from a list and two replies to verdicts and what to improve", async ({ page, someoneElse }) => {
  await newProject(page, "Workplace");
  await button(page, "Add a factors study").click();
  await button(page, "Vibration data collection, 53 factors").click();
  await expectRow(sheet(page, "Items"), 0, ["1.1", "Site layout", "External factors", "", "Arquitetura do local"]);
  await button(page, "Undo").click();
  await importInto(page, "Items", "code,description,group\na,Light,Place\nb,Noise,Place\nc,Training,People");

  const other = await someoneElse({});
  const importance = ["a Light: Critical", "b Noise: Influential", "c Training: Critical"];
  await takeIn(page, await reply(other, await makeLink(page), "E1", importance));
  await link(page, "For inspectors: Factors 1").click();
  await button(page, "Make the link").click();
  const address = await field(page, "Link to the questionnaire").inputValue();
  await takeIn(
    page,
    await reply(other, address, "P1", ["a Light: Poor", "b Noise: Excellent", "c Training: Excellent"]),
  );
  await expect(tableRows(page, "Inspectors who have answered: Factors 1")).toContainText(["P130"]);

  await link(page, "Factors 1").click();
  await link(page, "Ratings").click();
  await importInto(page, "Ratings", "id;P2\na;0,8\nb;0,8");
  await openTab(page, "Workplaces");
  // Weights 1, 0.5 and 1.
  await expect(tableRows(page, "Inspectors")).toHaveText(["P10.7600.760MetLight (a)", "P20.8000.867Incomplete1"]);
  await expect(page.locator(".problems:visible")).toContainText("P2 has not rated c.");
  await expect(page.locator("aside h2")).toHaveText("Inspector P2");
  await button(page.getByRole("table", { name: "Inspectors" }), "P1").click();
  await expect(page.locator("aside")).toContainText("Σ W·r / Σ W = 1.90 / 2.50 = 0.760");
  await setLimit(page, "Level of acceptance", "80");
  await expect(page.getByRole("alert")).toContainText("80 is not between 0 and 1.");
  await setLimit(page, "Level of acceptance", "80%");
  await expect(tableRows(page, "Inspectors").first()).toContainText("Not met");

  await link(page, "What to improve first").click();
  await page.getByRole("combobox", { name: "For" }).selectOption("P1");
  await expect(page.locator(".finding")).toContainText(
    "Light (a): Improve first. Raising it alone to “Excellent” takes inspector P1's attainment from 0.760 to 1.00.",
  );
  await page.getByLabel("Raise a factor to").selectOption({ label: "Good" });
  await page.getByRole("checkbox", { name: "Light (a)" }).check();
  await expect(tableRows(page, "What if")).toHaveText(["P10.7600.920Met"]);
});

test("procedure: from steps and a reply to both models, a what-if and exams", async ({ page, someoneElse }) => {
  await newProject(page, "Scanning");
  await button(page, "Add a procedure").click();
  await importInto(page, "Items", "code,description\n1,Set up\n1.1,Plug\n2,Scan\n3,Report");
  await button(page, "Make 1.1 part of 1, and so on").click();
  await link(page, "Answers").click();
  await link(page, "Disturbance").click();
  await type(page, cell(sheet(page, "Disturbance answers"), 0, 0), "1>3");

  const expert = await someoneElse({});
  await expert.goto(await makeLink(page));
  await field(expert, "Your name or code").fill("E1");
  await button(expert, "Start").click();
  const pages = [
    ["1 Set up: Low", "1.1 Plug: Very high", "2 Scan: Low"],
    ["1 Set up → 2 Scan: High", "2 Scan → 3 Report: Zero"],
    ["1 Set up → 3 Report: Critical"],
  ];
  for (const answers of pages) {
    for (const name of answers) await expert.getByRole("radio", { name, exact: true }).check();
    await expert.locator(".steps .primary").click();
  }
  await takeIn(page, await field(expert, "Your reply, as a link").inputValue());

  await link(page, "Procedure 1").click();
  await expect(tableRows(page, "Ranking")).toHaveCount(3);
  await openTab(page, "How errors spread");
  await expect(page.locator(".problems")).toContainText("Nobody has judged how likely these steps are to fail: 3.");
  await page.locator(".problems a").click();
  await expect(sheet(page, "Answers").getByRole("textbox")).toBeFocused();
  await type(page, cell(sheet(page, "Answers"), 3, 2), "B");

  await openTab(page, "Answers", "Matrix");
  const matrix = sheet(page, "Disturbance matrix");
  await expect(cell(matrix, 0, 4)).toHaveText("≈1.00");
  await type(page, cell(matrix, 2, 2), "C");
  await expect(page.getByRole("alert")).toContainText("3 → 1 points backwards");
  await page.keyboard.press("Escape");
  await previewImport(page, "Disturbance matrix", "0\t1\n0\t0");
  await expect(page.getByRole("dialog")).toContainText("but the procedure has 3 main steps");
  await button(page, "Cancel").click();

  // q = 0.005 for every step; step 2 is coupled to step 1 by 1/2, and step 3 by 1.
  await openTab(page, "How errors spread");
  const rows = tableRows(page, "Probability of failing");
  await expect(rows).toContainText(["Set up0.005000.00500", "Scan0.005000.00749", "Report0.005000.00998", "0.0149"]);
  await page.getByRole("button", { name: /^2 Scan\. / }).focus();
  await page.keyboard.press("Enter");
  await expect(page.getByRole("button", { name: /^2 Scan\. / })).toBeFocused();
  await page.getByRole("radio", { name: "Moré's tree, as published" }).check();
  await expect(page.locator("aside")).toContainText("m: 1 − (1 − 0.500) · (1 − 0.750) = 0.875");

  await openTab(page, "How errors spread", "What if");
  await expect(page.locator(".finding")).toContainText(
    /Cut the link 1 → 3: May be too low\. .* from 0\.00998 to 0\.00500\./,
  );
  await page.getByRole("checkbox", { name: "Cut the link 1 → 3" }).check();
  await page.getByRole("checkbox", { name: "2× more reliable: 3 Report" }).check();
  await expect(page.locator("aside .callout")).toContainText(
    "With the ticked changes (2), step 3 fails with probability 0.00250",
  );

  await openTab(page, "In practice", "Exams");
  await importInto(page, "Marks and results", "inspector,X1,X2,result\nA,S,N,R\nB,S,N,R\nC,N,P,A");
  await type(page, cell(sheet(page, "Exam items"), 1, 3), "2");
  await expect(tableRows(page, "Observed, beside the experts")).toHaveText(["2Scan11230.6670.2080.939X2"]);

  await link(page, "Steps").click();
  await cell(sheet(page, "Items"), 2, 0).click();
  await button(page, "Move rows up").click();
  await expect(page.locator(".toast")).toContainText("The step before is now another for 2 and 3.");
  await cell(sheet(page, "Items"), 2, 0).click();
  await button(page, "Promote to a step").click();
  await saved(page);
  await page.reload();
  await expectRow(sheet(page, "Items"), 2, ["1.1", "Plug", "", "", ""]);
  expect((await download(page, button(page, "Export to Excel"))).name).toBe("procedure-1.xlsx");
});

test("a procedure past the budget is simulated in a worker, with its error shown", async ({ page }) => {
  const steps = Array.from({ length: 40 }, (_, step) => step + 1);
  await newProject(page, "Wide");
  await button(page, "Add a procedure").click();
  await importInto(page, "Items", `code,given\n${steps.map((step) => `${step},3`).join("\n")}`);
  await openTab(page, "Answers", "Matrix");
  await cell(sheet(page, "Disturbance matrix"), 0, 0).click();
  await paste(
    page,
    `from,to,value\n${steps
      .slice(0, -1)
      .map((step) => `${step},40,0.8`)
      .join("\n")}`,
  );
  await button(page, "Import").click();
  await openTab(page, "How errors spread");
  await expect(page.getByRole("main")).toContainText(/simulated with [\d,]+ samples: standard error up to/, {
    timeout: 60_000,
  });
  // 1 − (1 − q)·(1 − q/2)³⁹
  await expect(tableRows(page, "Probability of failing").nth(39)).toContainText(/0\.005000\.097[456]/);
});

test("conditions: multipliers give the error probability for each inspector", async ({ page }) => {
  await newProject(page, "Scanning");
  await button(page, "Add a procedure").click();
  await importInto(page, "Items", "code,description,given\n1,Set up,3\n2,Scan,3");
  await openTab(page, "In practice");
  await link(page, "Set up the factors study").click();
  await button(page, "Add a factors study").click();
  await link(page, "Ratings").click();
  await importInto(page, "Ratings", "id,description,P1,P2\na,Light,Excellent,Fair\nb,Noise,Good,Very poor");
  await link(page, "Procedure 1").click();
  await openTab(page, "In practice");
  await setLimit(page, "Multiplier", "0.5");
  await expect(page.getByRole("alert")).toContainText("0.5 is not a multiplier.");
  await setLimit(page, "Multiplier", "3");
  await page.getByLabel("Factor", { exact: true }).selectOption("b Noise");
  await page.getByLabel("Step", { exact: true }).selectOption("2 Scan");
  await setLimit(page, "Multiplier", "5x");

  // q = 0.005. P1: × 1 and × 1·2. P2: × 2 and × 2·5.
  const steps = tableRows(page, "Each step, by inspector");
  await expect(steps).toHaveText(["1Set up0.005000.005000.0100", "2Scan0.005000.01000.0500"]);
  await expect(page.locator(".finding")).toContainText(/Inspector P2: .* from 0\.00500 to 0\.0500/);
  await button(page.getByRole("table", { name: "Under each inspector's conditions" }), "P1").click();
  await expect(page.locator("aside")).toContainText("b: 1 + (5 − 1) × 0.250 = 2.00");
  await openTab(page, "How errors spread", "What if");
  await page.getByLabel("Conditions", { exact: true }).selectOption("Inspector P2");
  await expect(page.locator(".finding")).toContainText("fails from 0.0500 to");

  await link(page, "Factors 1").click();
  await link(page, "Factors").click();
  await cell(sheet(page, "Items"), 1, 0).click();
  await button(page, "Delete rows").click();
  await expect(page.locator(".toast")).toContainText("Multipliers that lost their step or factor: 2 × b.");
  await link(page, "Procedure 1").click();
  await openTab(page, "In practice");
  await saved(page);
  await page.reload();
  await expect(page.locator(".problems")).toContainText("results may be too low: 2 × b.");
  await button(page, "Dismiss those whose step or factor is gone").click();
  await expect(tableRows(page, "Multipliers")).toHaveCount(1);
  await expect(steps.last()).toHaveText("2Scan0.005000.005000.0100");
});

test("each study of an example opens on what its first card is about", async ({ page }) => {
  await page.goto("#/example/ultrasound");
  await expect(page.locator(".finding-card").first()).toContainText("Inspector 1 rates this key factor “Poor”");
  await expect(page.locator("aside h2")).toHaveText("Inspector 1");
  await expect(page.locator("aside .gaps li").first()).toContainText("Lack of oxygen");
  await expect(page.locator(".finding .pill.good")).toHaveCount(0);

  await page.goto("#/example/vibration/study/2");
  await expect(page.locator(".finding .subject").first()).toContainText("Choose measurement type");
  await expect(page.locator("aside")).toContainText("Errors carried over from earlier steps add");
  await page.getByRole("radio", { name: "Moré's tree, as published" }).check();
  await expect(page.locator("aside")).toContainText("Do not decide on them");
});

test("cuts that help only together can be ticked", async ({ page }) => {
  await newProject(page, "Chain");
  await button(page, "Add a procedure").click();
  await importInto(page, "Items", "code,description\n1,Set up\n2,Scan");
  await link(page, "Answers").click();
  await importInto(page, "Answers", "id,E1\n1,Mod\n2,B");
  await link(page, "Dependence").click();
  await importInto(page, "Dependence answers", "id,E1\n2,C");
  await openTab(page, "Answers", "Matrix");
  await type(page, cell(sheet(page, "Disturbance matrix"), 0, 3), "C");
  await openTab(page, "How errors spread", "What if");
  await expect(page.locator(".finding .subject")).toHaveText("Cut the dependence and the link 1 → 2");
  const best = (await page.locator(".finding .sentence").textContent()).match(/ to (.*)\.$/)[1];
  for (const name of ["Cut the dependence 1 → 2", "Cut the link 1 → 2"])
    await page.getByRole("checkbox", { name }).check();
  await expect(page.locator("aside .callout")).toContainText(
    `With the ticked changes (2), step 2 fails with probability ${best}`,
  );
  await expectSound(page, "what if");
});

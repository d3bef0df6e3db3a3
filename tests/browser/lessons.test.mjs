import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import Ajv from "ajv";
// prettier-ignore
import {
  click, find, launch, load, mirrored, PHONE, reload, reveal, SLIDE, state, stopPainting, tap, withPage,
} from "../support/browser.mjs";
import { drop, savedForms } from "../support/code.mjs";
import { scratchFolder } from "../support/documents.mjs";
import { fromTop } from "../support/product.mjs";

const browser = await launch();
after(() => browser.close());

test("a lesson is read, and its task solved by a click", () =>
  withPage(browser, "", undefined, async (page) => {
    await click(page, "tab:lessons");
    await click(page, "button:lesson-overhead");
    for (let i = 0; i < 3; ++i) await click(page, "button:lesson-next");
    assert.match((await state(page)).link, /lesson=overhead:4/);
    await mirrored(page, "status:task").getByText("you need more than 1.6").waitFor();
    await click(page, "button:hint");
    await mirrored(page, "status:hint").getByText("clockwise").waitFor();
    await click(page, "edge:10-11");
    await mirrored(page, "status:task").getByText("Solved!").waitFor();
    await click(page, "button:lessons-contents");
    await page.getByRole("button", { name: "Overhead (solved)" }).waitFor();
  }));

test("on a phone, a task's picture is in reach and its answer can be revealed", () =>
  withPage(browser, "lesson=dfs:4", PHONE, async (page) => {
    await tap(page, "node:3");
    assert.match((await state(page)).link, /start=3/);
    await tap(page, "button:answer");
    await mirrored(page, "status:task").getByText("An answer").waitFor();
    assert.equal((await state(page)).ratio.value, "7/4");
  }));

test("the student finds the trap on a kite, and then beats every DFS", () =>
  withPage(browser, "lesson=kite:3", undefined, async (page) => {
    await click(page, "edge:5-6");
    await mirrored(page, "status:task").getByText("Solved!").waitFor();
    for (let i = 0; i < 3; ++i) await click(page, "button:lesson-next");
    for (const to of [4, 6, "back"]) await click(page, `button:move-${to}`);
    await reload(page);
    assert.deepEqual((await state(page)).notices, []);
    await mirrored(page, "status:task").getByText("you need less than 17/11").waitFor();
    await click(page, "button:move-3");
    await mirrored(page, "status:task").getByText("Solved!").waitFor();
  }));

async function savePage(page, path) {
  await click(page, "button:share");
  const [download] = await Promise.all([page.waitForEvent("download"), page.click("#share-save")]);
  await download.saveAs(path);
}

const [, SAMPLE] = /```json\n(.*?)```/s.exec(readFileSync(fromTop("docs/lessons.md"), "utf8"));
const FIRST_VERSION = SAMPLE.replace('"version": 2', '"version": 1');

/** The sample with the notation, a task that has no hint or answer, and a lesson with no task. */
function lecture() {
  const file = JSON.parse(SAMPLE);
  const [{ task }] = file.lessons;
  delete task.hint;
  delete task.answer;
  const text = ["On K_n, *every* <b>DFS</b> is trapped.", "It has \\frac{2n-4}{n-1}."];
  const pages = [{ text, link: "graph=complete:6" }];
  file.lessons.push({ id: "proof", title: "A proof", summary: "To read.", pages });
  return file;
}

test("a saved lecture has paragraphs and formulas, and needs no task and no answer", async () => {
  const saved = join(scratchFolder(), "lecture.html");
  await withPage(browser, "view=lessons", SLIDE, async (page) => {
    await drop(page, "lecture.json", JSON.stringify(lecture()));
    await mirrored(page, "heading:course").waitFor();
    await load(page, "lesson=detour:2");
    await find(page, "button:reset");
    for (const id of ["button:hint", "button:answer"])
      assert.equal(await mirrored(page, id).count(), 0);
    await click(page, "edge:10-11");
    await mirrored(page, "status:task").getByText("Solved! The ratio is 1.69.").waitFor();
    await click(page, "button:lesson-next");
    await savePage(page, saved);
  });
  await withPage(browser, pathToFileURL(saved).href, PHONE, async (page) => {
    assert.deepEqual(
      await mirrored(page, "status:lesson").getByRole("paragraph").allTextContents(),
      ["On K sub n, every <b>DFS</b> is trapped.\n", "It has (2n−4) over (n−1).\n"],
    );
    assert.equal(await mirrored(page, "button:lesson-next").getAttribute("aria-label"), "Finish");
    await tap(page, "button:lesson-next");
    await page.getByRole("button", { name: "A proof (read)" }).waitFor({ state: "attached" });
  });
});

test("a teacher's file is opened and saved with the page, where its tick outlasts a reload", async () => {
  const words = "<b>Zoë</b> &amp; </script> {1, 2} {x|x > 0} 100%s *a* K_n w_{1 2^n \\frac{1}";
  const text = FIRST_VERSION.replace("Here DFS pays 13.", words);
  const saved = join(scratchFolder(), "week3.html");
  await withPage(browser, "view=lessons", SLIDE, async (page) => {
    await reveal(page, "button:open-lessons");
    const [picker] = await Promise.all([
      page.waitForEvent("filechooser"),
      click(page, "button:open-lessons"),
    ]);
    await picker.setFiles({ name: "a.json", mimeType: "", buffer: Buffer.from(text) });
    await mirrored(page, "heading:course").getByText("Week 3").waitFor();
    await find(page, "button:lesson-detour");
    for (const [form, bytes] of Object.entries(savedForms(text))) {
      await load(page, "graph=ring:5");
      await drop(page, "week3.json", bytes);
      await mirrored(page, "heading:course").waitFor();
      await load(page, "lesson=detour");
      assert.equal(await mirrored(page, "status:lesson").textContent(), words, form);
    }

    const { link } = await state(page);
    await drop(page, "week3.json", text.replace("ring:12", "rink:12"));
    await page
      .getByRole("alert")
      .getByText("line 14, at lessons[0].task.link: graph=rink")
      .waitFor();
    await reload(page);
    assert.deepEqual([(await state(page)).link, (await state(page)).error], [link, null]);

    await savePage(page, saved);
  });
  await withPage(browser, pathToFileURL(saved).href, SLIDE, async (page) => {
    assert.equal(await mirrored(page, "status:lesson").textContent(), words);
    await click(page, "button:lesson-next");
    await click(page, "edge:10-11");
    await click(page, "button:lessons-contents");
    const ticked = page.getByRole("button", { name: "The long way round (solved)" });
    await reload(page);
    assert.equal(await ticked.count(), 1);
    await reveal(page, "button:reset-ticks");
    await click(page, "button:reset-ticks");
    await reload(page);
    assert.equal(await ticked.count(), 0);
  });
});

/** Copies of `value` with one part left out, of another type, or with something added. */
function* spoilt(value) {
  yield* [null, 2, "", [], {}];
  if (typeof value !== "object") return;
  const isList = Array.isArray(value);
  const entries = Object.entries(value);
  const rebuilt = (all) => (isList ? all.map(([, it]) => it) : Object.fromEntries(all));
  yield isList ? Array(51).fill(value[0]) : { ...value, colour: "red" };
  for (const [key, part] of entries) {
    yield rebuilt(entries.filter(([other]) => other !== key));
    for (const changed of spoilt(part))
      yield rebuilt(entries.map(([other, it]) => [other, other === key ? changed : it]));
  }
}

test("the page and the published schema accept the same files", () =>
  withPage(browser, "view=lessons", SLIDE, async (page) => {
    const schema = readFileSync(fromTop("dist/manual/lesson-file.schema.json"), "utf8");
    const isValid = new Ajv().compile(JSON.parse(schema));
    const sample = JSON.parse(SAMPLE);
    const files = [
      { $schema: "lesson-file.schema.json", ...sample },
      ...spoilt(sample),
      ...spoilt(JSON.parse(FIRST_VERSION)),
      ...[1, 2, 3].map((version) => ({ ...lecture(), version })),
      ...[...spoilt(lecture().lessons[1])].map((lesson) => ({ ...sample, lessons: [lesson] })),
      ...[SAMPLE, FIRST_VERSION].map((file) => JSON.parse(file.replace(/("Let it.*"),/, "[$1],"))),
      ...[
        ["detour", "week-3"],
        ["detour", "3rd"],
        ["detour", "Detour"],
        ["ratio > 1.6", "cost >= 43/2"],
        ["ratio > 1.6", "ratio>1.6"],
        ["ratio > 1.6", "speed > 1.6"],
        ['"faults"', '"colour"'],
      ].map(([from, to]) => JSON.parse(SAMPLE.replace(from, to))),
    ];
    await reveal(page, "button:open-lessons");
    await Promise.all([page.waitForEvent("filechooser"), click(page, "button:open-lessons")]);
    await stopPainting(page);
    const accepted = await page.evaluate(async (all) => {
      const picker = document.getElementById("picker");
      const message = () => document.querySelector('[data-id$=":message"]');
      const verdicts = [];
      for (const file of all) {
        window.faultwalk.load("graph=line:2");
        const chosen = new DataTransfer();
        chosen.items.add(new File([JSON.stringify(file)], "a.json"));
        picker.files = chosen.files;
        picker.dispatchEvent(new Event("change"));
        while (!message()) await new Promise((resolve) => setTimeout(resolve));
        verdicts.push(window.faultwalk.state().error === null);
      }
      return verdicts;
    }, files);
    assert.deepEqual(
      files.filter((file, i) => isValid(file) !== accepted[i]),
      [],
    );
    assert.ok(files.length > 100 && accepted.filter(Boolean).length >= 4);
  }));

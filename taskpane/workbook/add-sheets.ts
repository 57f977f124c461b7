// Adding and removing whole sheets.
import { callsPtm, type SheetModel } from "../../src/sheet/model";
import { freeSheetName } from "../../src/sheet/sheet-name";
import { protectedWorkbook } from "./faults";
import { probeFunctions } from "./probe";
import { Requests } from "./requests";
import { insist, runPatiently, takeBack } from "./session";
import { WorkbookError } from "./workbook";
import { figureSteps, type Rasteriser } from "./write-figures";
import { gridSteps } from "./write-grid";
import { pageSteps } from "./write-page";
import { ruleSteps } from "./write-rules";

interface Structure {
  names: string[];
  visible: string[];
  active: string;
  isManual: boolean;
}

/** Fails at once if a cell is being edited or the structure is protected. */
function readStructure(): Promise<Structure> {
  return Excel.run(async (context) => {
    const { worksheets, protection, application } = context.workbook;
    worksheets.load("items/name,items/visibility");
    protection.load("protected");
    application.load("calculationMode");
    const active = worksheets.getActiveWorksheet().load("name");
    await context.sync();
    if (protection.protected) throw protectedWorkbook();
    return {
      names: worksheets.items.map(({ name }) => name),
      visible: worksheets.items.filter(({ visibility }) => visibility === "Visible").map(({ name }) => name),
      active: active.name,
      isManual: application.calculationMode === "Manual",
    };
  });
}

async function findSheets(
  context: Excel.RequestContext,
  keys: readonly string[],
): Promise<Excel.Worksheet[]> {
  const sheets = keys.map((key) => context.workbook.worksheets.getItemOrNullObject(key));
  await context.sync();
  return sheets.filter((sheet) => !sheet.isNullObject);
}

/** If adding failed, a sheet of such a name may be a co-author's. Ours are still empty then. */
async function findEmptySheets(context: Excel.RequestContext, names: string[]): Promise<Excel.Worksheet[]> {
  const sheets = await findSheets(context, names);
  const used = sheets.map((sheet) => sheet.getUsedRangeOrNullObject());
  await context.sync();
  return sheets.filter((_, index) => used[index]?.isNullObject);
}

export function showSheet(name: string): Promise<void> {
  return insist(async ({ workbook }) => workbook.worksheets.getItem(name).activate());
}

/** Adds empty sheets and has them filled. If anything fails, they are removed again. */
async function withNewSheets(
  wishes: readonly string[],
  fill: (sheets: Excel.Worksheet[], context: Excel.RequestContext, structure: Structure) => Promise<void>,
): Promise<string[]> {
  const structure = await readStructure();
  const names: string[] = [];
  for (const wish of wishes) names.push(freeSheetName(wish, [...structure.names, ...names]));

  let ids: string[] | undefined;
  try {
    await runPatiently(async (context) => {
      const sheets = names.map((name) => context.workbook.worksheets.add(name).load("id"));
      await context.sync();
      ids = sheets.map(({ id }) => id);
      await fill(sheets, context, structure);
    });
    return names;
  } catch (failure) {
    const left = `Delete what is left of ${names.map((name) => `"${name}"`).join(", ")}: it is unfinished.`;
    await takeBack(failure, left, async (context) => {
      const ours = await (ids ? findSheets(context, ids) : findEmptySheets(context, names));
      for (const sheet of ours) sheet.delete();
      await context.sync();
    });
    await showSheet(structure.active).catch(
      () => "Which sheet is showing matters less than the first failure.",
    );
    throw failure;
  }
}

export async function addSheets(models: readonly SheetModel[], rasterise: Rasteriser): Promise<string[]> {
  if (models.length === 0) return [];
  const wishes = models.map(({ name }) => name);
  return withNewSheets(wishes, async (sheets, context, { isManual }) => {
    if (sheets[0] && models.some(callsPtm)) await probeFunctions(sheets[0]);
    const requests = new Requests(context);
    const finishing = [];
    for (const [index, model] of models.entries()) {
      const sheet = sheets[index] as Excel.Worksheet;
      const { first, second } = await figureSteps(model, rasterise);
      for (const steps of [gridSteps(model), ruleSteps(model), pageSteps(model), first])
        await requests.queue(sheet, steps);
      finishing.push({ sheet, second });
    }
    await requests.send();
    for (const { sheet, second } of finishing) {
      // Calculation was suspended. In manual mode Excel does not even know which cells have missed it.
      sheet.calculate(isManual);
      await requests.queue(sheet, second);
    }
    sheets[0]?.activate();
    await requests.send();
  });
}

/** Throws unless the PTM functions answer. It tries them on a sheet that it removes again. */
export async function requireFunctions(): Promise<void> {
  await withNewSheets(["PTM probe"], async (sheets, context) => {
    for (const sheet of sheets) {
      await probeFunctions(sheet);
      sheet.delete();
    }
    await context.sync();
  });
}

/** A deleted sheet cannot be brought back, so a failure partway is met by finishing the job. */
export async function deleteSheets(names: readonly string[]): Promise<void> {
  if (names.length === 0) return;
  const { visible } = await readStructure();
  const doomed = new Set(names.map((name) => name.toLowerCase()));
  if (visible.every((name) => doomed.has(name.toLowerCase())))
    throw new WorkbookError("host", "A workbook must keep one visible sheet.");
  await insist(async (context) => {
    for (const sheet of await findSheets(context, [...new Set(names)])) sheet.delete();
    await context.sync();
  });
}

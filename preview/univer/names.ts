// Sheet-scoped names. Univer's facade refuses one name on two sheets, and its look-up falls back on
// another sheet's name, so these go to the service underneath.
import { generateRandomId, ICommandService, IConfigService, type Injector } from "@univerjs/core";
import {
  deserializeRangeWithSheet,
  IDefinedNamesService,
  type IDefinedNamesServiceParam,
  RemoveDefinedNameMutation,
  SetDefinedNameMutation,
} from "@univerjs/engine-formula";
import { CopySheetCommand, SheetInterceptorService, SHEETS_PLUGIN_CONFIG_KEY } from "@univerjs/sheets";
import type { FWorkbook, FWorksheet } from "@univerjs/sheets/facade";
import { addressOnSheet } from "../../src/sheet/address";
import type { Area } from "../../src/sheet/model";
import { areaOf } from "./sheet-data";

function namesOn(sheet: FWorksheet): IDefinedNamesServiceParam[] {
  const all = sheet.getInject().get(IDefinedNamesService).getDefinedNameMap(sheet.getWorkbook().getUnitId());
  return Object.values(all ?? {}).filter(({ localSheetId }) => localSheetId === sheet.getSheetId());
}

function mutate(sheet: FWorksheet, id: string, name: IDefinedNamesServiceParam): void {
  const unitId = sheet.getWorkbook().getUnitId();
  sheet
    .getInject()
    .get(ICommandService)
    .syncExecuteCommand(id, { ...name, unitId });
}

function newName(sheetId: string, sheetName: string, name: string, area: Area): IDefinedNamesServiceParam {
  return {
    id: generateRandomId(),
    name,
    formulaOrRefString: addressOnSheet(sheetName, area),
    localSheetId: sheetId,
    hidden: name.startsWith("_"),
  };
}

/** A name that starts with "_" is hidden from the user. */
export function addName(sheet: FWorksheet, name: string, area: Area): void {
  mutate(sheet, SetDefinedNameMutation.id, newName(sheet.getSheetId(), sheet.getSheetName(), name, area));
}

export function removeNames(sheet: FWorksheet): void {
  for (const name of namesOn(sheet)) mutate(sheet, RemoveDefinedNameMutation.id, name);
}

/** Undefined if the sheet has no such name, or its cells have been deleted. */
export function namedArea(sheet: FWorksheet, wanted: string): Area | undefined {
  const reference = namesOn(sheet).find(({ name }) => name.toLowerCase() === wanted.toLowerCase());
  const address = /!(\$?[A-Z]+\$?\d+(?::\$?[A-Z]+\$?\d+)?)$/.exec(reference?.formulaOrRefString ?? "")?.[1];
  return address ? areaOf(deserializeRangeWithSheet(address).range) : undefined;
}

interface Copy {
  subUnitId: string;
  targetSubUnitId: string;
  targetSubUnitName: string;
}

/** As in Excel, the copy of a sheet gets its own names. */
export function copyNamesWithSheets(injector: Injector, book: FWorkbook): void {
  // A large sheet would be copied a part at a time, and the pane would read it before it was whole.
  const atOnce = { largeSheetOperation: { largeSheetCellCountThreshold: Infinity } };
  injector.get(IConfigService).setConfig(SHEETS_PLUGIN_CONFIG_KEY, atOnce, { merge: true });
  injector.get(SheetInterceptorService).interceptCommand({
    getMutations(command) {
      const copy = command.params as Copy;
      const source = command.id === CopySheetCommand.id && book.getSheetBySheetId(copy.subUnitId);
      if (!source) return { redos: [], undos: [] };
      const names = namesOn(source).flatMap(({ name }) => {
        const area = namedArea(source, name);
        return area ? [newName(copy.targetSubUnitId, copy.targetSubUnitName, name, area)] : [];
      });
      const params = names.map((name) => ({ ...name, unitId: book.getId() }));
      return {
        redos: params.map((name) => ({ id: SetDefinedNameMutation.id, params: name })),
        undos: params.map((name) => ({ id: RemoveDefinedNameMutation.id, params: name })),
      };
    },
  });
}

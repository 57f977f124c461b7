// Univer 1.6.3's colour scales read only a sheet's own cells, and the tables that PTM colours are spills.
import type { ICellData, Injector } from "@univerjs/core";
import { CFRuleType, ConditionalFormattingViewModel } from "@univerjs/preset-sheets-conditional-formatting";
import type { FWorkbook, FWorksheet } from "@univerjs/sheets/facade";
import { cellAt } from "../univer/cells";

/** The private part of the view model that gives each rule its way to read cells. */
interface RuleFactory {
  _createRuleCalculateUnitInstance(
    unitId: string,
    sheetId: string,
    rule: unknown,
  ): { _context: { getCellValue(row: number, column: number): ICellData } } | undefined;
}

export function letScalesReadSpills(injector: Injector, book: FWorkbook): void {
  const factory = injector.get(ConditionalFormattingViewModel) as unknown as RuleFactory;
  const create = factory._createRuleCalculateUnitInstance.bind(factory);
  factory._createRuleCalculateUnitInstance = (unitId, sheetId, rule) => {
    const [unit, sheet] = [create(unitId, sheetId, rule), book.getSheetBySheetId(sheetId)];
    if (unit && sheet) unit._context.getCellValue = (row, column) => cellAt(sheet, { row, column }) ?? {};
    return unit;
  };
}

/** Nor does it notice when a spill changes. */
export function recolourScales(sheet: FWorksheet): void {
  const view = sheet.getInject().get(ConditionalFormattingViewModel);
  for (const { cfId, rule } of sheet.getConditionalFormattingRules())
    if (rule.type === CFRuleType.colorScale)
      view.markRuleDirty(sheet.getWorkbook().getUnitId(), sheet.getSheetId(), cfId);
}

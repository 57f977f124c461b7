// A model's validation and conditional formats as Univer's rules.
import {
  BooleanNumber,
  DataValidationErrorStyle,
  DataValidationOperator,
  DataValidationRenderMode,
  DataValidationType,
  generateRandomId,
  ICommandService,
  type IDataValidationRule,
} from "@univerjs/core";
import {
  CFRuleType,
  CFSubRuleType,
  CFValueType,
  type IConditionalFormattingRuleConfig,
} from "@univerjs/preset-sheets-conditional-formatting";
import { AddDataValidationMutation } from "@univerjs/preset-sheets-data-validation";
import type { FWorksheet } from "@univerjs/sheets/facade";
import { cellArea } from "../../src/sheet/address";
import type { Cell, Highlight, Validation } from "../../src/sheet/model";
import { TONES } from "../../src/sheet/styles";
import { rangeOf } from "../univer/sheet-data";

function criteria(validation: Validation): Omit<IDataValidationRule, "uid" | "ranges"> {
  if (validation.kind === "list") {
    const formula1 = JSON.stringify(validation.options);
    return {
      type: DataValidationType.LIST,
      formula1,
      showDropDown: true,
      renderMode: DataValidationRenderMode.ARROW,
    };
  }
  return {
    type: validation.kind === "whole" ? DataValidationType.WHOLE : DataValidationType.DECIMAL,
    operator: DataValidationOperator.BETWEEN,
    formula1: String(validation.min),
    formula2: String(validation.max),
  };
}

export function addValidation(sheet: FWorksheet, cells: readonly Cell[]): void {
  const commands = sheet.getInject().get(ICommandService);
  const rule = cells.flatMap(({ validation, ...cell }): IDataValidationRule[] => {
    if (!validation) return [];
    const { prompt, error } = validation;
    const refusal = { error, showErrorMessage: true, errorStyle: DataValidationErrorStyle.STOP };
    const ranges = [rangeOf(cellArea(cell))];
    return [
      { uid: generateRandomId(), ranges, allowBlank: true, prompt, ...refusal, ...criteria(validation) },
    ];
  });
  const target = { unitId: sheet.getWorkbook().getUnitId(), subUnitId: sheet.getSheetId() };
  commands.syncExecuteCommand(AddDataValidationMutation.id, { ...target, rule });
}

const OPEN_STOPS = [{ type: CFValueType.min }, { type: CFValueType.percentile, value: 50 }] as const;

function formatting(highlight: Highlight): IConditionalFormattingRuleConfig {
  if (highlight.kind === "scale") {
    const config = highlight.stops.map(({ value, color }, index) => ({
      index,
      color,
      value:
        value === undefined
          ? (OPEN_STOPS[index] ?? { type: CFValueType.max })
          : { type: CFValueType.num, value },
    }));
    return { type: CFRuleType.colorScale, config };
  }
  const { color, fill, bold, strike } = TONES[highlight.tone];
  const style = {
    cl: { rgb: color },
    ...(fill && { bg: { rgb: fill } }),
    ...(bold && { bl: BooleanNumber.TRUE }),
    ...(strike && { st: { s: BooleanNumber.TRUE } }),
  };
  return { type: CFRuleType.highlightCell, subType: CFSubRuleType.formula, value: highlight.formula, style };
}

export function addHighlights(sheet: FWorksheet, highlights: readonly Highlight[]): void {
  // Each rule that is added goes to the top.
  for (const highlight of [...highlights].reverse()) {
    sheet.addConditionalFormattingRule({
      cfId: generateRandomId(),
      ranges: [rangeOf(highlight.area)],
      stopIfTrue: highlight.kind === "formula",
      rule: formatting(highlight),
    });
  }
}

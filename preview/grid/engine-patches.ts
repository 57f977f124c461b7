// What Univer 1.6.3's engine needs to carry design sheets. Check each of these when Univer is upgraded.
import type { Injector } from "@univerjs/core";
import {
  AstTreeBuilder,
  FormulaDependencyTreeType,
  FormulaDependencyTreeVirtual,
  IDefinedNamesService,
} from "@univerjs/engine-formula";

/**
 * It takes the formula of a conditional format, at each cell it covers, for the source of some cell's
 * value. It then finds circular references that are not there, and stops recalculating the cells in them.
 */
function preventFalseCycles(): void {
  const { prototype } = FormulaDependencyTreeVirtual;
  const cellsFilled = prototype.toRTreeItem;
  prototype.toRTreeItem = function (this: FormulaDependencyTreeVirtual) {
    return this.type === FormulaDependencyTreeType.OTHER_FORMULA ? [] : cellsFilled.call(this);
  };
}

/** It keeps 5,000 parsed formulas, rules included. One design sheet has more, so each edit would parse them all. */
function keepParsedFormulas(injector: Injector): void {
  const cache = injector.get(AstTreeBuilder).cacheService as unknown as { _asts: { limit: number } };
  cache._asts.limit = 200_000;
}

/** Given a sheet, it searches every name for every word of a formula. Without one it has an index. */
function skipUnknownNames(injector: Injector): void {
  const names = injector.get(IDefinedNamesService);
  const find = names.getValueByName.bind(names);
  names.getValueByName = (unitId, name, sheetId) => find(unitId, name) && find(unitId, name, sheetId);
}

export function patchEngine(injector: Injector): void {
  preventFalseCycles();
  keepParsedFormulas(injector);
  skipUnknownNames(injector);
}

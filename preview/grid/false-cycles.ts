import { FormulaDependencyTreeType, FormulaDependencyTreeVirtual } from "@univerjs/engine-formula";

/**
 * Univer 1.6.3 takes the formula of a conditional format, at each cell it covers, for the source of some cell's
 * value. It then finds circular references that are not there, and stops recalculating the cells in them.
 */
export function preventFalseCycles(): void {
  const { prototype } = FormulaDependencyTreeVirtual;
  const cellsFilled = prototype.toRTreeItem;
  prototype.toRTreeItem = function (this: FormulaDependencyTreeVirtual) {
    return this.type === FormulaDependencyTreeType.OTHER_FORMULA ? [] : cellsFilled.call(this);
  };
}

// Knows whether Univer has anything left to calculate. Its own wait takes half a second when nothing has changed.
import { ICommandService, type Injector, type IUnitRange } from "@univerjs/core";
import {
  FormulaExecutedStateType,
  IActiveDirtyManagerService,
  type ISetFormulaCalculationNotificationMutation,
  SetFormulaCalculationNotificationMutation,
  SetFormulaCalculationStartMutation,
  SetTriggerFormulaCalculationStartMutation,
} from "@univerjs/engine-formula";

const FINISHED = [FormulaExecutedStateType.SUCCESS, FormulaExecutedStateType.NOT_EXECUTED];

export class Calculation {
  private readonly commands: ICommandService;
  private isDirty = false;
  private isRunning = false;
  private waiting: (() => void)[] = [];

  constructor(injector: Injector) {
    const changes = injector.get(IActiveDirtyManagerService);
    this.commands = injector.get(ICommandService);
    this.commands.onCommandExecuted((command, options) => {
      if (command.id === SetFormulaCalculationStartMutation.id) {
        [this.isDirty, this.isRunning] = [false, true];
      } else if (command.id === SetFormulaCalculationNotificationMutation.id) {
        const state = (command.params as ISetFormulaCalculationNotificationMutation).functionsExecutedState;
        if (state === undefined || !FINISHED.includes(state)) return;
        this.isRunning = false;
        for (const resume of this.waiting.splice(0)) resume();
      } else {
        const change = changes.get(command.id);
        if (change && change.shouldTrigger?.(command, options) !== false) this.isDirty = true;
      }
    });
  }

  /** Asks for a calculation of the formulas in these ranges, and of whatever else has changed. */
  start(dirtyRanges: IUnitRange[] = []): void {
    const { id } = SetTriggerFormulaCalculationStartMutation;
    this.commands.syncExecuteCommand(id, { dirtyRanges }, { onlyLocal: true });
  }

  async settled(): Promise<void> {
    while (this.isDirty || this.isRunning) {
      // A change that touches no formula would otherwise start nothing, and so never finish.
      if (this.isDirty) this.start();
      await new Promise<void>((resume) => this.waiting.push(resume));
    }
  }
}

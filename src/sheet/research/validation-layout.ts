// Where the validation sheet keeps its specimens and predictions. Both lists have the same order of specimens.
import type { Quantity } from "../../research/accuracy";
import { type Kind, KINDS, type Specimen, SPECIMENS } from "../../research/specimens";
import type { Measure } from "../../units/measures";
import type { Area } from "../model";

export const WIDTHS = [93, ...Array<number>(12).fill(39)];

/** Each kind together, so that it is one range. */
export const LISTED: readonly Specimen[] = Object.keys(KINDS).flatMap((kind) =>
  SPECIMENS.filter((specimen) => specimen.kind === kind),
);

/** Those with a tendon. They come first. */
export const PREDICTED = LISTED.filter(({ tendon }) => tendon);

export const MEASURES: Record<Quantity, Measure> = { Mu: "moment", Tu: "force" };

/** In the list of specimens, the measured value. The predicted one and their ratio follow it. */
export const MEASURED_COLUMN = { Tu: 1, Mu: 4, Mc: 7 };

/** In the list of predictions, the predicted value. Its ratio to the measured one follows it. */
export const PREDICTED_COLUMN: Record<Quantity, number> = { Tu: 3, Mu: 5 };

/** The first rows of the two lists. They are known once the sheet above them is laid out. */
export interface Lists {
  specimens: number;
  predictions: number;
}

/** The rows of one kind, in a list of specimens that starts at `row`. */
export function kindArea(row: number, kind: Kind, column: number): Area {
  const first = LISTED.findIndex((specimen) => specimen.kind === kind);
  return {
    row: row + first,
    column,
    rows: LISTED.filter((specimen) => specimen.kind === kind).length,
    columns: 1,
  };
}

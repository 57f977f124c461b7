// Pictures and charts. They take two round trips: Excel rounds rows and columns to pixels, so it is asked where
// each corner has come to lie.
import type { Picture, Position, SheetModel } from "../../src/sheet/model";
import { type Step, step } from "./requests";
import { finishChart, startChart } from "./write-chart";

export type Rasteriser = (picture: Picture) => Promise<string>;
type Box = Record<"left" | "top" | "width" | "height", number>;

const CHART_BYTES = 10_000;

function place(figure: Box, { left, top, width, height }: Box): void {
  Object.assign(figure, { left, top, width, height });
}

export function addPicture(sheet: Excel.Worksheet, picture: Picture, bitmap: string, box: Box): void {
  const shape = sheet.shapes.addImage(bitmap);
  shape.name = picture.name;
  shape.altTextDescription = picture.description;
  shape.lockAspectRatio = false;
  place(shape, box);
  shape.lockAspectRatio = true;
  shape.placement = "OneCell";
}

/** Queuing `first` fills `second`, which is to be queued after a sync. */
export async function figureSteps(
  model: SheetModel,
  rasterise: Rasteriser,
): Promise<{ first: Step[]; second: Step[] }> {
  const [first, second]: [Step[], Step[]] = [[], []];
  const cornerOf = (sheet: Excel.Worksheet, { row, column }: Position): Excel.Range =>
    sheet.getRangeByIndexes(row, column, 1, 1).load(["left", "top"]);

  for (const picture of model.pictures) {
    const bitmap = await rasterise(picture);
    first.push(
      step((sheet) => {
        const corner = cornerOf(sheet, picture);
        const add = (): void =>
          addPicture(sheet, picture, bitmap, { ...picture, left: corner.left, top: corner.top });
        second.push(step(add, bitmap));
      }),
    );
  }
  for (const chart of model.charts) {
    first.push(
      step((sheet) => {
        const [corner, started] = [cornerOf(sheet, chart), startChart(sheet, chart)];
        const finish = (): void => {
          finishChart(sheet, started, chart);
          place(started, { ...chart, left: corner.left, top: corner.top });
        };
        second.push({ bytes: CHART_BYTES * (1 + chart.series.length), queue: finish });
      }),
    );
  }
  return { first, second };
}

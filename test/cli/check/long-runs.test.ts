import { progress } from "../../../cli/check/terminal";
import { scheduleWorkbook } from "../../../cli/check/workbook";
import { checkSchedule } from "../../../src/schedule/check";
import { readSchedule } from "../../../src/schedule/read";
import { storedValues } from "../../support/libreoffice";

let written: string[];
beforeEach(() => {
  written = [];
  jest.spyOn(process.stderr, "write").mockImplementation((text: any, done: any) => {
    written.push(text);
    done();
    return true;
  });
});
afterEach(() => jest.restoreAllMocks());

test("progress is silent on a short run, and then speaks once a second", async () => {
  const clock = jest.spyOn(Date, "now").mockReturnValue(0);
  const report = progress("Checking walls", 5000);
  for (const time of [500, 1100, 1500, 2200]) {
    clock.mockReturnValue(time);
    await report(time);
  }
  expect(written).toEqual(["Checking walls: 1,100 of 5,000\n", "Checking walls: 2,200 of 5,000\n"]);
});

test("past the limit on sheets, the walls with the highest ratios get one", async () => {
  const lines = [
    ["Mark", "Height (ft)"],
    ["A", 14],
    ["B", 10],
    ["C", 20],
  ];
  const schedule = readSchedule({ rows: lines.map((cells, index) => ({ number: index + 1, cells })) });
  const walls = await checkSchedule(schedule, () => undefined);
  const { bytes, notes } = await scheduleWorkbook(schedule, walls, { source: "walls.csv", maxSheets: 2 });
  expect(storedValues(bytes).map(({ name }) => name)).toEqual(["Schedule summary", "A", "C"]);
  expect(notes).toEqual(["Only the 2 walls with the highest ratios have a full sheet."]);
});

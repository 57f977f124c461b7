// A schedule from its CSV bytes to its checked walls, as `ptm check` does it.
import { readCsv } from "../cli/check/csv";
import { checkSchedule, isChecked } from "../src/schedule/check";
import { readSchedule } from "../src/schedule/read";
import { type Figure, scaling, type Work } from "./measure";

function scheduleOf(count: number): Work {
  const rows = Array.from(
    { length: count },
    (_, n) => `W${n},${8 + (n % 13)},${16 + 8 * (n % 7)},${10 + (n % 23)},${100 * (n % 11)}`,
  );
  const bytes = Buffer.from(
    ["Mark,Height (ft),Tendon spacing (in),Wind pressure (psf),Dead load (lb/ft)", ...rows].join("\n"),
  );
  return async () => {
    const walls = await checkSchedule(readSchedule(readCsv(bytes)), () => undefined);
    if (walls.filter(isChecked).length !== count)
      throw new Error("Not every wall of the schedule was checked.");
  };
}

export function scheduleFigures(): Promise<Figure[]> {
  return scaling("10,000 scheduled walls against 1,000", scheduleOf(1000), scheduleOf(10_000), {
    warmUps: 1,
    repeats: 5,
  });
}

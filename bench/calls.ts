// What a PTM function adds to the cost that office.js puts on every call.
import { bootOffice } from "./hosts";
import { compare, type Figure, ms } from "./measure";

const CALLS = 10_000;

/** office.js holds answers back until half a second after its last batch, which would hide any difference. */
const PAUSE = 700;

export async function callFigures(bundle: string): Promise<Figure[]> {
  const office = await bootOffice({
    file: bundle,
    source: 'CustomFunctions.associate("EMPTY", () => 1.2345678901234567)',
  });
  const calls = Array.from({ length: CALLS }, (_, index) => [
    50_000 + index,
    0.142,
    1500,
    48,
    3.8125,
    936,
    null,
    null,
    null,
    null,
  ]);
  const callAll = (id: string) => async (): Promise<void> => {
    const answers = await office.invokeAll(id, calls);
    if (!answers.every(({ value }) => Number(value) > 0)) throw new Error(`${id} did not answer every call.`);
  };
  const { MN, empty } = await compare(
    { MN: callAll("MN"), empty: callAll("EMPTY") },
    { warmUps: 2, repeats: 15, pause: PAUSE },
  );
  return (["elapsed", "processor"] as const).map((clock) => ({
    what: `10,000 calls of PTM.MN against an empty function: ${clock} time`,
    measured: `${ms(MN[clock])} against ${ms(empty[clock])}`,
    ratio: MN[clock] / empty[clock],
    target: { atMost: 1.2 },
  }));
}

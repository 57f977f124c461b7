// Expected values: García Giraldo (2016), Tables 6.6 and 6.7. The section was fitted to them.
import { expectWithin, ptm } from "../../support/ptm";
import { CANTILEVERS } from "./published";

const HINGES = {
  msjc2013: [0.03, 0.8, 0.8],
  bs: [0.0035, 0.5, 1],
  as: [0.0035, 1.1, 0.85],
  csa: [0.04, 0.85, 0.85],
};

/** In kN and kN·m, without a cap, as in the thesis. */
function predict(wall, column) {
  const { Aps_mm2: Aps, fm_used_MPa: fm, width_mm: b, d_mm: d } = wall;
  const shape = [wall.thickness_mm, wall.face_shell_mm, wall.web_sum_mm];
  const args = [
    (1000 * wall.Ti_kN) / Aps,
    Aps,
    fm,
    b,
    d,
    wall.height_mm,
    2000,
    2000,
    ...HINGES[column],
    ...shape,
  ];
  const fps = ptm("FPS_HINGE_HOLLOW", ...args, 0, 0, "SI");
  const Mn = ptm("MN_HOLLOW", fps, Aps, fm, b, d, ...shape, 0, 0, 0, HINGES[column][1], 0, "SI");
  return { Tu: (fps * Aps) / 1000, Mn: Mn / 1e6, table: ptm("HOLLOW_TABLE", ...args, 0, 0, "SI") };
}

describe.each(Object.keys(HINGES))("%s", (column) => {
  test.each(CANTILEVERS)("$wall: tendon force and moment", (wall) => {
    const share = column === "csa" && ["W-6", "W-7"].includes(wall.wall) ? 0.025 : 0.007;
    const { Tu, Mn, table } = predict(wall, column);
    expectWithin(Tu, wall[`pub_Tu_${column}_kN`], share);
    expectWithin(Mn, wall[`pub_Mn_${column}_kNm`], share);
    expectWithin(table[1][3] / 1000, Tu, 1e-12);
    expectWithin(table[1][5] / 1e6, Mn, 1e-12);
  });
});

test("TMS 402-13 overestimates the two strong walls by 36 and 38%", () => {
  const ratios = CANTILEVERS.slice(5).map((wall) => predict(wall, "msjc2013").Mn / wall.test_Mu_kNm);
  expect(ratios.map((ratio) => ratio.toFixed(2))).toEqual(["1.36", "1.38"]);
});

test("with the printed f′m of 21.06 MPa it still overestimates them, by 29%", () => {
  const ratio = (wall) =>
    predict({ ...wall, fm_used_MPa: wall.fm_printed_MPa }, "msjc2013").Mn / wall.test_Mu_kNm;
  expect(CANTILEVERS.slice(5).map((wall) => ratio(wall).toFixed(2))).toEqual(["1.29", "1.29"]);
});

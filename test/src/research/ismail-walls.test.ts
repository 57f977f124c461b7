// Expected values: Ismail & Ingham (2012), Table 4. Where it is wrong, its own equations worked by hand.
import { expectWithin, ptm } from "../../support/ptm";
import { BRICK_WALLS } from "./published";

/** In MPa, kN and kN·m. */
function predict(wall) {
  const { length_mm: b, thickness_mm: t, height_mm: h, Aps_mm2: Aps, fm_MPa: fm } = wall;
  const [weight, prestress] = [500 * wall.weight_kN, 1000 * wall.Pi_kN];
  const Mc = ptm("M_CRACK", weight + prestress, b * t, (b * t * t) / 6, wall.fr_MPa, 0, "SI") / 1e6;
  const fps =
    Aps && ptm("FPS_ISMAIL", prestress / Aps, Aps, fm, b, t / 2, h, wall.fpy_MPa, wall.fpu_MPa, 0, "SI");
  const moment = (stress) => ptm("MN", stress, Aps, fm, b, t / 2, weight, 0, 0, 0.85, "SI") / 1e6;
  const Mn = Aps && moment(fps);
  return { Mc, Vc: (8000 * Mc) / h, fps, Mn, Vn: (8000 * Mn) / h, moment };
}

const named = (name) => BRICK_WALLS.find(({ wall }) => wall === name);

test.each(["ABO-02", "PTO-03", "PTO-04", "PTO-05", "PTO-06", "PTO-07"])(
  "%s: Mc and Vc within 3%%",
  (name) => {
    const wall = named(name);
    expectWithin(predict(wall).Mc, wall.pub_Mc_kNm, 0.03);
    expectWithin(predict(wall).Vc, wall.pub_Vc_kN, 0.03);
  },
);

test.each(["PTO-04", "PTO-05", "PTO-06", "PTO-07"])("%s: fps within 0.5%%, Mn and Vn within 3%%", (name) => {
  const wall = named(name);
  const { fps, Mn, Vn } = predict(wall);
  expectWithin(fps, wall.pub_fps_MPa, 0.005);
  expectWithin(Mn, wall.pub_Mn_kNm, 0.03);
  expectWithin(Vn, wall.pub_Vn_kN, 0.03);
});

test("PTO-03: the cap 0.85fpy = 425 MPa wins over fse = 442, where the table has 0.7fpu", () => {
  const wall = named("PTO-03");
  const { fps, Mn, moment } = predict(wall);
  expect(fps).toBeCloseTo(425, 9);
  expect(Mn).toBeCloseTo(6.18, 2);
  expect(wall.pub_fps_MPa).toBeCloseTo(0.7 * wall.fpu_MPa, 9);
  expectWithin(moment(476), wall.pub_Mn_kNm, 0.03);
});

test("PTO-08: its forces hold, and its printed moments come from them with h = 3.67 m", () => {
  const wall = named("PTO-08");
  const { Mc, Vc, fps, Mn, Vn } = predict(wall);
  expectWithin(fps, wall.pub_fps_MPa, 0.005);
  expectWithin(Vc, wall.pub_Vc_kN, 0.03);
  expectWithin(Vn, wall.pub_Vn_kN, 0.03);
  expect(Mc).toBeCloseTo(4.78, 2);
  expect(Mn).toBeCloseTo(12.67, 2);
  expectWithin((Vc * 3.67) / 8, wall.pub_Mc_kNm, 0.03);
  expectWithin((Vn * 3.67) / 8, wall.pub_Mn_kNm, 0.03);
});

test("ABO-01: Mc is 1.20 and Vc 2.34, not the printed 1.3 and 2.5", () => {
  const { Mc, Vc } = predict(named("ABO-01"));
  expect(Mc).toBeCloseTo(1.2, 2);
  expect(Vc).toBeCloseTo(2.34, 2);
});

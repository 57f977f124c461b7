// Sketches live apart from the designs so that the functions' bundle does not carry them.
import type { Design } from "../designs/design";
import type { Result } from "../designs/outcome";
import type { UnitSystem } from "../units/units";
import { drawBeamElevation, drawBeamSection } from "./beam-views";
import { drawCantilever } from "./cantilever-elevation";
import { Drawing } from "./drawing";
import { drawRetrofitElevation, drawRetrofitSection } from "./retrofit-views";
import { Subject, type View, VIEW_SIZE } from "./subject";
import { drawSimpleWall } from "./wall-elevation";
import { drawMasonrySection } from "./wall-plan";

const VIEWS: Readonly<Record<string, readonly [elevation: View, section: View]>> = {
  wall: [drawSimpleWall, drawMasonrySection],
  cantilever: [drawCantilever, drawMasonrySection],
  beam: [drawBeamElevation, drawBeamSection],
  retrofit: [drawRetrofitElevation, drawRetrofitSection],
};

export const SKETCH_SIZE = { width: 2 * VIEW_SIZE.width, height: VIEW_SIZE.height };

export interface Sketch {
  /** Both views side by side, for a sheet. */
  svg: string;
  /** The elevation and the section, each an SVG of its own, for the narrow pane. */
  views: readonly string[];
  description: string;
}

export function designSketch(design: Design, result: Result, system: UnitSystem): Sketch {
  const subject = new Subject(design, result, system);
  const views = (VIEWS[design.id] ?? []).map((view) => {
    const drawing = new Drawing();
    view(drawing, subject);
    return drawing.toSvg(VIEW_SIZE);
  });
  const { width, height } = SKETCH_SIZE;
  const placed = views.map((view, index) => view.replace("<svg ", `<svg x="${index * VIEW_SIZE.width}" `));
  return {
    svg: `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">${placed.join("")}</svg>`,
    views,
    description: `${design.title}: elevation with its loads, and section with the tendon and the stress block.`,
  };
}

// Draws the sketch of each design's example for docs/designs/.
import { writeFileSync } from "node:fs";
import { DESIGNS } from "../src/designs";
import { calculateOrThrow } from "../src/designs/calculate";
import { designSketch } from "../src/sketch/sketch";

for (const design of DESIGNS) {
  const { svg } = designSketch(design, calculateOrThrow(design, {}), "US");
  writeFileSync(`docs/images/${design.id}.svg`, `${svg}\n`);
}

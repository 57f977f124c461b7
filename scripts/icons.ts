// Draws assets/icon.svg at the sizes that the manifest asks for.
import { readFileSync, writeFileSync } from "node:fs";
import { initWasm, Resvg } from "@resvg/resvg-wasm";

void initWasm(readFileSync(require.resolve("@resvg/resvg-wasm/index_bg.wasm"))).then(() => {
  for (const size of [16, 32, 64, 80]) {
    const icon = new Resvg(readFileSync("assets/icon.svg"), { fitTo: { mode: "width", value: size } });
    writeFileSync(`assets/icon-${size}.png`, icon.render().asPng());
  }
});

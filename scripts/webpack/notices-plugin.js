// Writes NOTICES.txt, with the licence of every package that has code in the bundles.
const { readdirSync, readFileSync } = require("node:fs");
const { join } = require("node:path");
const { sources } = require("webpack");

const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;

function bundledPackages({ chunks, chunkGraph }) {
  const folders = [...chunks]
    .flatMap((chunk) => chunkGraph.getChunkModules(chunk))
    .flatMap((module) => module.modules ?? [module])
    .flatMap((module) => module.nameForCondition()?.match(PACKAGE_FOLDER)?.[0] ?? []);
  return [...new Set(folders)].sort();
}

function notice(folder) {
  const read = (file) => readFileSync(join(folder, file), "utf8").trim();
  const { name, version, license = "see below" } = JSON.parse(read("package.json"));
  const texts = readdirSync(folder).filter((file) => /^(licen[cs]e|notice|copying)/i.test(file));
  return [`== ${name} ${version} (${license}) ==`, ...texts.map(read)].join("\n\n");
}

module.exports = (compiler) => {
  compiler.hooks.thisCompilation.tap("notices", (compilation) => {
    compilation.hooks.processAssets.tap("notices", () => {
      const notices = bundledPackages(compilation).map(notice);
      compilation.emitAsset("NOTICES.txt", new sources.RawSource(`${notices.join("\n\n\n")}\n`));
    });
  });
};

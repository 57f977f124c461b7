// Runs functions/metadata.ts at build time and writes what it exports as functions.json. It adds no code to the bundle.
module.exports = async function metadataLoader() {
  // In a layer of its own, so that the help text is not dropped as it is from the bundle.
  const { METADATA } = await this.importModule(this.resourcePath, { layer: "metadata" });
  this.emitFile("functions.json", JSON.stringify(METADATA));
  return "";
};

// The definitions carry help, citations and notes for the pane, the sheets and the docs. No cell shows them, so
// this keeps them out of functions.js. A test holds the bundle's answers and messages equal to the source's.
const ts = require("typescript");

/** For files of src/ that match: properties to drop, and, by position, functions whose argument there is prose. */
const PROSE = [
  { files: /./, properties: "help reference", 0: "tek tekExample believedIn" },
  {
    files: /^catalog\//,
    properties: "summary topic example equations fallback",
    0: `choice text range factor masonryStrength masonryModulus steelStrength tendonStress steelArea span width depth
      force eccentricity strain distance perStorey share length radius applied allowable`,
    1: "derived",
  },
  {
    files: /^designs\//,
    properties: "standing assumptions notChecked scope note remark tendonStages headline",
    0: "heightInput",
    2: "eccentricityInput size",
    3: "lineLoadInput overridable",
  },
];

const isSentence = (node) => ts.isStringLiteral(node) && node.text.includes(" ");

module.exports = function dropProse(source) {
  const path = this.utils.contextify(this.getOptions().root, this.resourcePath).slice("./".length);
  const rules = PROSE.filter(({ files }) => files.test(path));
  const listed = (key, name) => rules.some((rule) => rule[key]?.split(/\s+/).includes(name?.text));

  const transform = (context) =>
    function visit(node) {
      if (ts.isObjectLiteralElementLike(node) && listed("properties", node.name)) return undefined;
      if (isSentence(node) && ts.isCallExpression(node.parent)) {
        const { expression: callee, arguments: args } = node.parent;
        if (listed(args.indexOf(node), callee.name ?? callee)) return ts.factory.createStringLiteral("");
      }
      return ts.visitEachChild(node, visit, context);
    };
  const file = ts.createSourceFile(path, source, ts.ScriptTarget.Latest, true);
  return ts.createPrinter().printFile(ts.transform(file, [transform]).transformed[0]);
};

// The definitions carry help, citations and notes for the pane, the sheets and the docs. No cell shows them, so
// this keeps them out of functions.js. A test holds the bundle's answers and messages equal to the source's.
const ts = require("typescript");

/**
 * For the files of src/ that match: properties to drop, unless their object also has the property `unlessBeside`;
 * and, by position, the functions whose argument there is prose.
 */
const PROSE = [
  { files: /./, properties: "help reference", 0: "tek tekExample believedIn" },
  // The comparison of methods shows their standing.
  { files: /^(?!strength\/(msjc|tendon-methods|bond-reduction))/, properties: "standing" },
  // No design takes a step from these.
  { files: /bond-reduction|stress-strain|web-width|^research\/cycles/, properties: "label symbol" },
  {
    files: /^catalog\//,
    properties: "summary topic example equations fallback",
    0: `choice text range factor masonryStrength masonryModulus steelStrength tendonStress steelArea span width depth
      force eccentricity strain distance perStorey share length radius applied allowable kind by`,
    1: "derived fpsFunction",
  },
  {
    files: /^designs\//,
    properties: "assumptions notChecked scope note remark tendonStages headline advanced",
    0: "heightInput",
    2: "eccentricityInput size",
    3: "lineLoadInput overridable",
  },
  // A design can be asked for by its title, and the beam builds its steps from each method's call.
  { files: /^designs\//, properties: "title", unlessBeside: "id" },
  { files: /^designs\//, properties: "call", unlessBeside: "choice" },
];

const lists = (names, identifier) => names?.split(/\s+/).includes(identifier?.text);

/** `f` of f(…), x.f(…) or f(…)(…). */
const calleeOf = ({ expression }) => expression.name ?? expression.expression ?? expression;

const isProseProperty = (node, { properties, unlessBeside }) =>
  ts.isObjectLiteralExpression(node.parent) &&
  lists(properties, node.name) &&
  !node.parent.properties.some(({ name }) => lists(unlessBeside, name));

const isProseArgument = (node, rule) =>
  ts.isStringLiteral(node) &&
  node.text.includes(" ") &&
  ts.isCallExpression(node.parent) &&
  lists(rule[node.parent.arguments.indexOf(node)], calleeOf(node.parent));

module.exports = function dropProse(source) {
  const path = this.utils.contextify(this.getOptions().root, this.resourcePath).slice("./".length);
  const rules = PROSE.filter(({ files }) => files.test(path));
  const transform = (context) => {
    const visit = (node) => {
      if (rules.some((rule) => isProseProperty(node, rule))) return undefined;
      if (rules.some((rule) => isProseArgument(node, rule))) return ts.factory.createStringLiteral("");
      return ts.visitEachChild(node, visit, context);
    };
    return (file) => ts.visitEachChild(file, visit, context);
  };
  const file = ts.createSourceFile(path, source, ts.ScriptTarget.Latest, true);
  return ts.createPrinter().printFile(ts.transform(file, [transform]).transformed[0]);
};

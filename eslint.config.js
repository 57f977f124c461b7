const js = require("@eslint/js");
const { defineConfig } = require("eslint/config");
const globals = require("globals");
const ts = require("typescript-eslint");
const { builtinModules } = require("node:module");

const FOLDERS = ["src", "functions", "taskpane", "preview", "cli", "cli/xlsx", "scripts", "bench", "test"];
const OFFICE = ["Office", "Excel", "OfficeExtension", "OfficeRuntime", "CustomFunctions"];
const NODE = {
  regex: `^(node:|(${builtinModules.join("|")})$)`,
  message: "This code also runs in a browser.",
};
const UI = { regex: "^(preact|react|@univerjs)", message: "This code has no user interface." };

/** Imports point inward: `folder` may use itself, src/ and the folders in `uses`. */
function layer(folder, { uses = [], never = [], without = [] }) {
  const allowed = [folder, "src", ...uses];
  const outward = {
    regex: `^(\\.\\./)+(?!(${allowed.join("|")})(/|$))(${FOLDERS.join("|")})(/|$)`,
    message: `${folder}/ may import only from ${[...new Set(allowed)].join(", ")}.`,
  };
  return {
    files: [`${folder}/**`],
    rules: {
      "no-restricted-imports": ["error", { patterns: [outward, ...never] }],
      "no-restricted-globals": ["error", ...without],
    },
  };
}

const everywhere = (name) => name in globals.browser && name in globals.nodeBuiltin;
const HOST = Object.keys({ ...globals.browser, ...globals.node }).filter((name) => !everywhere(name));

module.exports = defineConfig(
  { ignores: ["dist/", "lib/", "coverage/", ".cache/"] },
  js.configs.recommended,
  { rules: { eqeqeq: "error", "no-eval": "error", "no-new-func": "error" } },
  { files: ["**/*.js"], languageOptions: { sourceType: "commonjs", globals: globals.node } },
  {
    files: ["**/*.{ts,tsx}"],
    extends: [ts.configs.recommended],
    rules: {
      "@typescript-eslint/consistent-type-imports": ["error", { fixStyle: "inline-type-imports" }],
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-non-null-assertion": "error",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
    },
  },
  layer("src", { never: [NODE, UI], without: [...OFFICE, ...HOST] }),
  layer("functions", { never: [NODE, UI], without: HOST }),
  layer("taskpane", { never: [NODE] }),
  layer("preview", { uses: ["taskpane", "functions", "cli/xlsx"], never: [NODE] }),
  layer("cli", { never: [UI], without: OFFICE }),
  {
    files: ["test/**"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": "off",
      "@typescript-eslint/no-explicit-any": "off",
      "@typescript-eslint/no-non-null-assertion": "off",
      "@typescript-eslint/no-require-imports": "off",
    },
  },
);

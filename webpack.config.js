// Each part builds alone: npx webpack --config-name addin (or functions, preview, cli, core).
const path = require("node:path");
const CopyPlugin = require("copy-webpack-plugin");
const HtmlPlugin = require("html-webpack-plugin");
const CssPlugin = require("mini-css-extract-plugin");
const { BannerPlugin } = require("webpack");

const at = (...parts) => path.join(__dirname, ...parts);

// The pages may load their own files and nothing else, and may connect nowhere.
const POLICY = {
  "default-src": "'none'",
  "script-src": "'self'",
  "style-src": "'self'",
  "img-src": "'self' data: blob:",
  "base-uri": "'none'",
  "form-action": "'none'",
};

function page(options, exceptions) {
  const content = Object.entries({ ...POLICY, ...exceptions })
    .map((directive) => directive.join(" "))
    .join("; ");
  return new HtmlPlugin({
    ...options,
    meta: { policy: { "http-equiv": "Content-Security-Policy", content } },
  });
}

const part = (name, config) => ({
  name,
  mode: "production",
  context: __dirname,
  target: ["web", "es2020"],
  resolve: { extensions: [".ts", ".tsx", ".js"] },
  module: {
    rules: [
      {
        test: /\.tsx?$/,
        loader: "swc-loader",
        options: {
          jsc: { target: "es2020", transform: { react: { runtime: "automatic", importSource: "preact" } } },
        },
      },
      { test: /\.css$/, use: [CssPlugin.loader, "css-loader"] },
    ],
  },
  cache: {
    type: "filesystem",
    cacheDirectory: at(".cache/webpack"),
    buildDependencies: { config: [__filename] },
  },
  performance: false,
  stats: "minimal",
  ...config,
});

const FUNCTIONS = [
  "./functions/functions.ts",
  "!!./scripts/webpack/metadata-loader.js!./functions/metadata.ts",
];

const functions = part("functions", { entry: { functions: FUNCTIONS }, output: { path: at("dist") } });

const addin = part("addin", {
  entry: { functions: FUNCTIONS, taskpane: "./taskpane/main.tsx" },
  output: { path: at("dist") },
  plugins: [
    new CssPlugin(),
    page(
      { template: "taskpane/taskpane.html", filename: "taskpane.html" },
      { "script-src": "'self' https://appsforoffice.microsoft.com" },
    ),
    new CopyPlugin({
      patterns: ["manifest.xml", "assets/*.png"].map((from) => ({ from, noErrorOnMissing: true })),
    }),
  ],
});

const preview = part("preview", {
  entry: { preview: "./preview/main.tsx" },
  output: { path: at("dist/preview"), clean: true },
  // Minifying Univer takes a minute.
  optimization: { minimize: false, concatenateModules: false },
  plugins: [
    new CssPlugin(),
    page(
      { template: "preview/index.html" },
      { "style-src": "'self' 'unsafe-inline'", "font-src": "'self' data:" },
    ),
  ],
});

const cli = part("cli", {
  entry: { ptm: "./cli/main.ts" },
  target: "node20",
  output: { path: at("lib") },
  externals: /^[@a-z]/,
  externalsType: "commonjs",
  optimization: { minimize: false },
  plugins: [new BannerPlugin({ banner: "#!/usr/bin/env node", raw: true, entryOnly: true })],
});

const core = part("core", {
  entry: { index: "./src/index.ts" },
  output: { path: at("lib"), library: { type: "commonjs-static" } },
  optimization: { minimize: false },
});

// The add-in includes the functions, so they build alone only when asked for by name.
module.exports = (env, { configName }) => [addin, preview, cli, core, ...(configName ? [functions] : [])];

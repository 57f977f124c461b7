// Adds new functions to the list of released signatures. It never changes an entry that is there.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { SIGNATURES } from "./signatures";

const LIST = "functions/released-signatures.json";

const released: object = existsSync(LIST) ? JSON.parse(readFileSync(LIST, "utf8")) : {};
const list = { ...SIGNATURES, ...released };
writeFileSync(LIST, `${JSON.stringify(list, Object.keys(list).sort(), 2)}\n`);

// Writes the generated parts of docs/.
import { writeFileSync } from "node:fs";
import { generatedPages } from "./docs/pages";

for (const [file, text] of Object.entries(generatedPages())) writeFileSync(file, text);

import { VERSION } from "../../version";

/** A note records what the host does, where PTM does not depend on it. */
export interface Finding {
  status: "ok" | "FAILED" | "note";
  topic: string;
  detail: string;
}

export function verdictOf(findings: readonly Finding[]): { passes: boolean; sentence: string } {
  const tests = findings.filter(({ status }) => status !== "note").length;
  const failed = findings.filter(({ status }) => status === "FAILED").length;
  return failed === 0
    ? { passes: true, sentence: `All ${tests} tests passed.` }
    : {
        passes: false,
        sentence: `${failed} of ${tests} tests failed. Do not rely on PTM here until that is explained.`,
      };
}

/** Plain text with the failures first. It holds nothing of the user's workbook. */
export function reportText(findings: readonly Finding[]): string {
  const lines = (wanted: Finding["status"]): string[] =>
    findings
      .filter(({ status }) => status === wanted)
      .map(({ topic, detail }) => `${wanted}  ${topic}: ${detail}`);
  const parts = [
    [`PTM ${VERSION} self-test`, verdictOf(findings).sentence],
    lines("FAILED"),
    lines("ok"),
    lines("note"),
  ];
  return parts
    .filter((part) => part.length > 0)
    .map((part) => part.join("\n"))
    .join("\n\n");
}

/** Text that Markdown must not read as markup. */
export const escaped = (text: string): string => text.replace(/[\\|*<[\]]|(?<!\w)_|_(?!\w)/g, "\\$&");

/** The cells are Markdown already. */
export function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]): string => `| ${cells.join(" | ")} |`;
  return [line(header), line(header.map(() => "---")), ...rows.map(line)].join("\n");
}

export const paragraphs = (parts: readonly string[]): string => parts.filter(Boolean).join("\n\n");

export const functionLink = (name: string, page = ""): string => `[${name}](${page}#${name.toLowerCase()})`;

import { XMLParser } from "fast-xml-parser";

/** Every element of a manifest, in order, as its tag, its text and its attributes. Malformed XML throws. */
export function manifestElements(xml: string): Record<string, string>[] {
  const parser = new XMLParser({
    preserveOrder: true,
    ignoreAttributes: false,
    attributeNamePrefix: "",
    parseTagValue: false,
    htmlEntities: true,
  });
  const flatten = (nodes, parent) =>
    nodes.flatMap(({ ":@": attributes, ...node }) => {
      const [[tag, children]] = Object.entries<any>(node);
      if (tag === "#text") return [];
      return [{ tag, parent, text: children[0]?.["#text"], ...attributes }, ...flatten(children, tag)];
    });
  return flatten(parser.parse(xml, true), undefined);
}

/** The addresses from which Excel loads something. */
export const manifestUrls = (xml: string): string[] =>
  manifestElements(xml)
    .map(({ DefaultValue }) => DefaultValue)
    .filter((value) => value?.includes("://"));

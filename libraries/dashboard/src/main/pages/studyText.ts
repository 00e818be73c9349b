/** Reads and changes keys of a study's text, keeping its comments. Every value stays text, as the gateway reads it. */
import { isCollection, isNode, isScalar, parseDocument, visit, type Document } from "yaml";

const parse = (text: string) => parseDocument(text, { schema: "failsafe" });
const print = (document: Document) => document.toString({ lineWidth: 0, flowCollectionPadding: false });

export const isReadable = (text: string) => parse(text).errors.length === 0 && isCollection(parse(text).contents);

/** On one line; undefined if the study lacks the key. */
export function valueAt(text: string, key: string): string | undefined {
  const node: unknown = parse(text).getIn(key.split("."), true);
  if (isScalar(node)) return String(node.value ?? "");
  if (!isNode(node)) return undefined;
  const copy = parse(JSON.stringify(node.toJS(parse(text))));
  visit(copy, {
    Scalar: (_, scalar) => {
      scalar.type = "PLAIN";
    },
  });
  return print(copy).trim();
}

export function keysAt(text: string, key: string): string[] {
  const node: unknown = parse(text).getIn(key.split("."), true);
  return isCollection(node) ? Object.keys(node.toJSON() as object) : [];
}

/** As --set does it. A value that is not YAML is put in as text, so that the gateway says what is wrong with it. */
export function withValue(text: string, key: string, value: string, literal = false): string {
  const document = parse(text);
  const parsed = parse(value);
  if (value.trim() === "null" && !literal) document.deleteIn(key.split("."));
  else
    document.setIn(
      key.split("."),
      literal || parsed.errors.length > 0 || !parsed.contents ? document.createNode(value) : parsed.contents,
    );
  return print(document);
}

export const withOverrides = (text: string, overrides: string[]) =>
  overrides.reduce(
    (so, override) => withValue(so, override.replace(/=.*/s, "").trim(), override.replace(/^[^=]*=/, "")),
    text,
  );

/** The paths by which the study names a file, with any folders. */
export function pathsOf(text: string, fileName: string): string[] {
  const paths = new Set<string>();
  visit(parse(text), {
    Scalar: (_, scalar) => {
      if (String(scalar.value).split(/[/\\]/).at(-1) === fileName) paths.add(String(scalar.value));
    },
  });
  return [...paths];
}

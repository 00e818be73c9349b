import { expect, test } from "@playwright/test";
import Ajv from "ajv";
import { readdirSync, readFileSync } from "node:fs";
import { createGenerator } from "ts-json-schema-generator";
import { csv } from "../main/format";
import { valueAt, withOverrides } from "../main/pages/studyText";

/** From the types that Grafana generates from its own schema. */
function validator(file: string, type: string) {
  const path = `node_modules/@grafana/schema/dist/types/raw/${file}/x/types.gen.d.ts`;
  return new Ajv({ strict: false }).compile(createGenerator({ path, type, skipTypeCheck: true }).createSchema(type));
}

test("the Grafana dashboards follow Grafana's schema", () => {
  const dashboard = validator("dashboard", "Dashboard");
  const options = Object.fromEntries(
    ["trend", "table", "barchart"].map((type) => [type, validator(`composable/${type}/panelcfg`, "Options")]),
  );
  const names = readdirSync("../../deploy/grafana/dashboards");
  expect(names).toHaveLength(3);
  for (const name of names) {
    const content = JSON.parse(readFileSync(`../../deploy/grafana/dashboards/${name}`, "utf8"));
    expect(dashboard(content) ? [] : dashboard.errors).toEqual([]);
    for (const panel of content.panels)
      expect(options[panel.type](panel.options) ? [] : options[panel.type].errors).toEqual([]);
    expect(dashboard({ ...content, panels: [{ ...content.panels[0], gridPos: { x: "left" } }] })).toBe(false);
  }
});

test("text in a chart's CSV is never a formula", () => {
  expect(csv([["=1+1", ' @a"b', -2, null]])).toBe('\uFEFF"\'=1+1","\' @a""b",-2,\r\n');
});

test("overrides change a study's text as --set does, and keep its comments and digits", () => {
  const text = withOverrides("a: {b: 1, c: [x, y]} # kept\nseed: 9007199254740993\nd: 1\n", [
    "a.c.1={e: 4%}",
    "d=null",
    "f.g=a=b",
  ]);
  expect(["a", "seed", "d", "f.g"].map((key) => valueAt(text, key))).toEqual([
    "{b: 1, c: [x, {e: 4%}]}",
    "9007199254740993",
    undefined,
    "a=b",
  ]);
  expect(text).toContain("# kept");
});

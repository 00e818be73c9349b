import { expect, test } from "@playwright/test";
import Ajv from "ajv";
import { readFileSync } from "node:fs";
import { createGenerator } from "ts-json-schema-generator";

const MODELS = { "keda.sh/v1alpha1": "keda", "postgresql.cnpg.io/v1": "cloudnative-pg" };

// These two operators have no Java models. ManifestsTest, in system-tests, renders the overlays and checks the rest.
test("KEDA's and CloudNativePG's resources follow the types that are generated from their schemas", () => {
  const resources = JSON.parse(readFileSync(`${process.env.MANIFESTS}`, "utf8")).filter(
    (one) => one.apiVersion in MODELS,
  );
  const kinds = new Set(resources.map((one) => `${MODELS[one.apiVersion]}/${one.apiVersion}/${one.kind}`));
  expect(kinds.size).toBe(4);
  for (const name of kinds) {
    const kind = String(name).replace(/.*\//, "");
    const validate = new Ajv({ strict: false }).compile(
      createGenerator({
        path: `node_modules/@kubernetes-models/${name}.d.ts`,
        type: `I${kind}`,
        skipTypeCheck: true,
        jsDoc: "none",
      }).createSchema(`I${kind}`),
    );
    for (const one of resources.filter((each) => each.kind === kind)) {
      expect(validate(one) ? [] : validate.errors).toEqual([]);
      expect(validate({ ...one, spec: { ...one.spec, misspelt: 1 } })).toBe(false);
    }
  }
});

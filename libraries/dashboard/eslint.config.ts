import js from "@eslint/js";
import hooks from "eslint-plugin-react-hooks";
import ts from "typescript-eslint";

export default ts.config(
  { ignores: ["target"] },
  js.configs.recommended,
  ts.configs.strict,
  hooks.configs["recommended-latest"],
);

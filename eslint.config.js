import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

export default defineConfig(
  globalIgnores(["release/", "docs/playground/site/", "coverage/", ".stryker-tmp/"]),
  js.configs.recommended,
  { files: ["**/*.ts"], extends: [typescript.configs.recommended] },
  { files: ["**/*.js"], languageOptions: { globals: globals.node } },
  { files: ["test/browser/**"], languageOptions: { globals: globals.browser } },
  {
    files: ["src/**", "docs/**/*.ts"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
);

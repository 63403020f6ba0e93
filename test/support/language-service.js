import { resolve } from "node:path";
import ts from "typescript";

/** TypeScript's language service, as an editor has it, for one strict file that imports release/. */
export function editorFor(code) {
  const file = resolve("test/open-in-editor.tsx");
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => ({
      strict: true,
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.NodeNext,
      jsx: ts.JsxEmit.ReactJSX,
      types: [],
    }),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [file],
    getScriptVersion: () => "1",
    getScriptSnapshot: (name) =>
      ts.ScriptSnapshot.fromString(name === file ? code : ts.sys.readFile(name)),
  });
  return {
    errors: () =>
      service
        .getSemanticDiagnostics(file)
        .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, " ")),
    hover: (text) => service.getQuickInfoAtPosition(file, code.indexOf(text)),
  };
}

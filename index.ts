export { compile, type CompileOptions, type CompileResult } from "./compiler/driver/compile.js";
export type { Diagnostic } from "./compiler/diagnostics/diagnostic.js";
export { formatDiagnostic } from "./compiler/diagnostics/format.js";
export type { SourceMap } from "./compiler/emit/source-map.js";
export { compileChunk } from "./dynamic/compile-chunk.js";

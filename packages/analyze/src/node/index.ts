export { analyzeFile, type FileAnalysis } from "./analyze-file.js";
export { type FileLog, type Paths, readLogFile } from "./read-log-file.js";

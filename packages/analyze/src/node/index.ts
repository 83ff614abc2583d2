export { analyzeFile, type FileAnalysis } from "./analyze-file.js";
export { type FileLog, readLogFile } from "./read-log-file.js";

export {
  readAliasesFile,
  readCertificateFile,
  readResultFile,
  readTemporalGraphFile,
  readVertexTableFile,
} from "./read-files.js";
export { assertWritable, OutputError, outputTarget, writeOutput } from "./write-output.js";

export {
  readAliasesFile,
  readCertificateFile,
  readResultFile,
  readTemporalGraphFile,
  readVertexTableFile,
} from "./read-files.js";
export { assertWritable, OutputError, writeOutput } from "./write-output.js";

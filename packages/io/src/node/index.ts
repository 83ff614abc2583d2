export { readCertificateFile, readResultFile, readTemporalGraphFile } from "./read-files.js";
export { assertWritable, OutputError, writeOutput } from "./write-output.js";

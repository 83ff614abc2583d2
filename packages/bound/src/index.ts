export type { Certificate, CertificateRow, CertificateWindow } from "@tc/model/internal";
export { type CertificateOptions, type CertificateVerdict, verifyCertificate } from "./check/verify-certificate.js";
export { type Bound, lowerBound } from "./lower-bound.js";

/** worker.ts with the code that it reaches; build-worker.mjs writes this module. */
export declare const WORKER_SCRIPT: string;

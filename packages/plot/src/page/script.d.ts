/** page/main.ts with its imports, minified by bundle-page.mjs. */
export declare const PAGE_SCRIPT: string;

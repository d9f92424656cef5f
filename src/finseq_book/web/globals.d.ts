/** Written in by the bundler: see site/_scripts.py. */
declare const FINSEQ_BUILD: { folders: Record<"runtime" | "mathjax" | "editor", string>; angle: string };

/** Each page sets this, ahead of its scripts. */
declare const FINSEQ_WORDS: unknown;

/** Once page/maths.js has loaded it. */
declare const MathJax: any;

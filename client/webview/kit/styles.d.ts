/** A style sheet is imported for esbuild to bundle it. */
declare module '*.css';

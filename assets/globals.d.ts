// The globals that loader.js uses besides the page's.

/** A program's script defines this. To call it starts the binary, whose exports are then its properties. */
declare const wasm_bindgen: ((options: { module_or_path: unknown }) => Promise<unknown>) & {
  start(loader: object): void;
  run_job(job: string, progress: (share: number) => void): string;
};

/** Only a worker has this. */
declare function importScripts(...addresses: string[]): void;

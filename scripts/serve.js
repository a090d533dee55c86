// A plain static host for dist/, on loopback and under a sub-path, for the browser tests and the benchmark.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { basename, extname } from "node:path";
import { gzipSync } from "node:zlib";

const BASE = "/team/bruma/";

/** @type {Record<string, string>} */
const TYPES = {
  ".css": "text/css",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".json": "application/json",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

/**
 * It sends no header that helps a cache, which is the worst that a host can do.
 * @param {URL} folder
 * @param {{gzip?: boolean}} options
 * @returns {Promise<{url: string, close: () => void, bytesSent: () => number}>}
 */
export async function serve(folder = new URL("../dist/", import.meta.url), { gzip = false } = {}) {
  let bytesSent = 0;
  const server = createServer(async (request, response) => {
    const path = request.url === BASE ? `${BASE}index.html` : decodeURI(request.url ?? "");
    const name = basename(path);
    const file = path === BASE + name && (await readFile(new URL(`./${name}`, folder)).catch(() => null));
    if (!file) return void response.writeHead(404).end();
    const body = gzip ? gzipSync(file) : file;
    bytesSent += body.length;
    if (gzip) response.setHeader("Content-Encoding", "gzip");
    response.writeHead(200, { "Content-Type": TYPES[extname(name)] ?? "application/octet-stream" }).end(body);
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", () => listening(undefined)));
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  return {
    url: `http://127.0.0.1:${port}${BASE}`,
    close: () => server.close().closeAllConnections(),
    bytesSent: () => bytesSent,
  };
}

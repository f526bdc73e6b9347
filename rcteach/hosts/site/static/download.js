// The site's compressed files. Gzip's own checksum exposes one that was cut short or altered.

const DOWNLOAD_TRIES = 3;
const STALL_MS = 30000;

export class DownloadError extends Error {}

export const pause = (ms) => new Promise((done) => setTimeout(done, ms));

async function kept(url) {
  try {
    return await caches.match(url);
  } catch {
    return undefined; // plain http, and some frames, have no caches
  }
}

async function downloadOnce(url, again, count) {
  const stalled = new AbortController();
  let timer = setTimeout(() => stalled.abort(), STALL_MS);
  try {
    const response = (!again && (await kept(url))) || (await fetch(url, { cache: again ? "reload" : "default", signal: stalled.signal }));
    if (!response.ok) throw new Error(`status ${response.status}`);
    let bytes = 0;
    const counter = new TransformStream({
      transform(chunk, controller) {
        clearTimeout(timer);
        timer = setTimeout(() => stalled.abort(), STALL_MS);
        count((bytes += chunk.length));
        controller.enqueue(chunk);
      },
    });
    return await new Response(response.body.pipeThrough(counter).pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
  } finally {
    clearTimeout(timer);
  }
}

// Resolves with the file, expanded. `count` is told how many bytes have come.
export async function expanded(url, count = () => {}) {
  for (let tries = 1; ; tries++) {
    try {
      return await downloadOnce(url, tries > 1, count);
    } catch (error) {
      if (tries === DOWNLOAD_TRIES) throw new DownloadError(`${url}: ${error.message}`);
      await pause(500 * tries);
    }
  }
}

// What a learning platform keeps for a student, in the 4,096 characters that SCORM 1.2 allows.
// Version 1 is "1:" and then, deflated and in base 64, { read: [chapter], done: [question], solved: [question], work: [[key, work]] }.
// A question is "chapter/id". The marks always fit; of the work, as much is kept as there is room for.

const SUSPEND_VERSION = "1:";
const MOST_CHARACTERS = 4096;

const through = (bytes, stream) => new Response(new Blob([bytes]).stream().pipeThrough(stream));

async function packedRecord(record) {
  const bytes = new Uint8Array(await through(JSON.stringify(record), new CompressionStream("deflate")).arrayBuffer());
  return SUSPEND_VERSION + btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
}

// `work` comes in the order of its worth. Resolves with null if not even the marks fit.
export async function writeSuspended({ work, ...marks }) {
  let [fits, least, most] = [null, 0, work.length];
  while (least <= most) {
    const count = fits === null && most === work.length ? most : Math.floor((least + most) / 2);
    const text = await packedRecord({ ...marks, work: work.slice(0, count) });
    if (text.length <= MOST_CHARACTERS) [fits, least] = [text, count + 1];
    else most = count - 1;
  }
  return fits;
}

// Whatever cannot be read counts as no record.
export async function readSuspended(text) {
  let record = {};
  try {
    const bytes = Uint8Array.from(atob(text.slice(SUSPEND_VERSION.length)), (c) => c.charCodeAt(0));
    if (text.startsWith(SUSPEND_VERSION)) record = await through(bytes, new DecompressionStream("deflate")).json();
  } catch {
    // It is empty, or damaged.
  }
  const list = (name) => (Array.isArray(record?.[name]) ? record[name] : []);
  return { read: list("read"), done: list("done"), solved: list("solved"), work: list("work").filter(Array.isArray) };
}

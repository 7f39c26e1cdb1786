// A state of the page as the part of its address after the #, which a browser sends to no server.
import settings from "./settings.js";

const PACKING = "deflate-raw";

async function pack(text) {
  const stream = new Blob([text]).stream().pipeThrough(new CompressionStream(PACKING));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** A short link can unpack to a very long text, so reading ends at the limit. */
async function unpack(packed) {
  const bytes = Uint8Array.from(atob(packed.replaceAll("-", "+").replaceAll("_", "/")), (byte) => byte.charCodeAt(0));
  const unpacked = new Blob([bytes]).stream().pipeThrough(new DecompressionStream(PACKING));
  const reader = unpacked.pipeThrough(new TextDecoderStream()).getReader();
  for (let text = ""; text.length <= settings.mostCharacters; ) {
    const { done, value } = await reader.read();
    if (done) return text;
    text += value;
  }
  throw new RangeError("too long");
}

export async function toLink({ rules, ...state }) {
  const fields = new URLSearchParams(state);
  if (rules !== undefined) fields.set("packed", await pack(rules));
  // Mail programs take a full stop or a star at the end of a link for punctuation.
  return `#${fields}`.replace(/[.*_-]$/, (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`);
}

/** `damaged` says that the link has a rule file that cannot be read. */
export async function fromLink(hash) {
  const { packed, ...state } = Object.fromEntries(new URLSearchParams(hash.slice(1)));
  try {
    return { state: packed === undefined ? state : { ...state, rules: await unpack(packed) } };
  } catch {
    return { state, damaged: true };
  }
}

// Bytes in JSON.

/** A multiple of three, so that the parts join, and few enough to be the arguments of one call. */
const PART_BYTES = 3 * 2 ** 12;

export function toBase64(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += PART_BYTES) {
    // Spreading would go through an iterator, at several times the cost.
    text += btoa(Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + PART_BYTES)) as string);
  }
  return text;
}

export function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  const characters = atob(text);
  const bytes = new Uint8Array(characters.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = characters.charCodeAt(at);
  return bytes;
}

export type ParsedAddress = { ok: true; address: string } | { ok: false; message: string };

const MAX_ADDRESS_LENGTH = 2000;

/** URL has already turned the other spellings of these, such as 127.1, into the usual ones. */
const OWN_HOST =
  /^(?:(?:.+\.)?localhost\.?|127(?:\.\d+){3}|0\.0\.0\.0|\[::1?\]|\[::ffff:7f\w\w:\w+\])$/;

/** A colon before a digit starts a port, as in example.org:8080. */
const SCHEME = /^[a-z][a-z\d+.-]*:(?!\d)/i;

export function opensOnlyHere(address: string): boolean {
  const { protocol, hostname } = new URL(address);
  return protocol === "file:" || OWN_HOST.test(hostname);
}

export function withoutFragment(address: string): string {
  const url = new URL(address);
  url.hash = "";
  return url.href;
}

function webAddress(text: string): URL | null {
  if (text.length > MAX_ADDRESS_LENGTH || /^[/.]|\s/.test(text)) return null;
  try {
    const hasScheme = SCHEME.test(text);
    const url = new URL(hasScheme ? text : `https://${text}`);
    const isLoneWord = !hasScheme && !/[.:]/.test(url.host);
    return /^https?:$/.test(url.protocol) && !isLoneWord ? url : null;
  } catch {
    return null;
  }
}

/** Reads the address at which a user has published the page. A whole link will do. */
export function parsePublicAddress(text: string): ParsedAddress {
  const url = webAddress(text.trim());
  if (!url)
    return { ok: false, message: "Type a web address, such as https://example.org/clutterscope/." };
  if (url.username !== "" || url.password !== "")
    return {
      ok: false,
      message: "Leave out the user name and password: every link would show them.",
    };
  if (opensOnlyHere(url.href))
    return {
      ok: false,
      message: "That address names this machine too. Type one that others can reach.",
    };
  return { ok: true, address: withoutFragment(url.href) };
}

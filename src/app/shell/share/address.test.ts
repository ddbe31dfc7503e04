import { expect, test } from "vitest";
import { opensOnlyHere, parsePublicAddress } from "./address.ts";

test.each([
  ["http://localhost:4173/", true],
  ["http://radar.localhost/", true],
  ["http://127.0.0.1:8080/page/", true],
  ["http://127.1/", true],
  ["http://[::1]:80/", true],
  ["http://[::ffff:127.0.0.1]/", true],
  ["http://0.0.0.0/", true],
  ["file:///home/me/index.html", true],
  ["https://localhost.example.org/", false],
  ["https://127.0.0.1.example.org/", false],
  ["https://example.org/localhost", false],
])("whether %s opens only on this machine is %s", (address, expected) => {
  expect(opensOnlyHere(address)).toBe(expected);
});

test.each([
  [" https://example.org/radar/ ", "https://example.org/radar/"],
  ["example.org/radar/", "https://example.org/radar/"],
  ["example.org:8443", "https://example.org:8443/"],
  ["http://intranet/radar/", "http://intranet/radar/"],
  ["https://example.org/radar/#v=1&view=paper", "https://example.org/radar/"],
])("the public address %j is taken as %s", (text, address) => {
  expect(parsePublicAddress(text)).toEqual({ ok: true, address });
});

test.each([
  ["", "web address"],
  ["radar", "web address"],
  ["my radar page", "web address"],
  ["/some.path/", "web address"],
  ["https://", "web address"],
  ["ftp://example.org/", "web address"],
  ["javascript:void(0)", "web address"],
  ["https://me:secret@example.org/", "password"],
  ["localhost:3000", "this machine"],
])("the public address %j is refused", (text, words) => {
  expect(parsePublicAddress(text)).toEqual({ ok: false, message: expect.stringContaining(words) });
});

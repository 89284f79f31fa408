// The only reader of --queue. ioredis never sees the URL: it would take REDISS:// for a connection in clear.
import { isIP } from "node:net";
import { domainToASCII } from "node:url";
import { UsageError } from "../../../base/errors.ts";

export interface RedisServer {
  /** The URL without its credentials: the only form that may be printed. */
  address: string;
  options: {
    host: string;
    port: number;
    db: number;
    username: string;
    password: string;
    tls?: { servername?: string };
  };
}

const defaultPort = 6379;

function malformed(): UsageError {
  return new UsageError(
    "--queue must look like redis://[user:password@]host[:port][/database], with the password's special characters percent-encoded.",
  );
}

function decoded(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    throw malformed();
  }
}

export function parseRedisUrl(text: string): RedisServer {
  if (!URL.canParse(text)) throw malformed();
  const url = new URL(text);
  // A password with a stray / or # would be read as the host, and printed.
  if (!/^rediss?:$/.test(url.protocol) || !/^(\/\d*)?$/.test(url.pathname + url.search + url.hash)) throw malformed();
  const host = domainToASCII(url.hostname).replace(/^\[(.*)\]$/, "$1");
  if (!host) throw malformed();
  // Node sends SNI only when it is given a name. The standard allows neither an address nor a final dot.
  const tls = isIP(host) ? {} : { servername: host.replace(/\.$/, "") };
  return {
    address: `${url.protocol}//${url.host}${url.pathname}`,
    options: {
      host,
      port: Number(url.port || defaultPort),
      db: Number(url.pathname.slice(1)),
      username: decoded(url.username),
      password: decoded(url.password),
      tls: url.protocol === "rediss:" ? tls : undefined,
    },
  };
}

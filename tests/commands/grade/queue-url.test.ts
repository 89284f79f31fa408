import { describe, expect, it } from "vitest";
import { UsageError } from "../../../grader/base/errors.ts";
import { describeRedisError } from "../../../grader/commands/grade/queue/connection.ts";
import { parseRedisUrl } from "../../../grader/commands/grade/queue/redis-url.ts";

describe("the URL of the queue", () => {
  it.each([
    ["redis://redis.example", undefined],
    ["REDIS://redis.example", undefined],
    ["REDISS://Redis.Example", { servername: "redis.example" }],
    [" rediss://redis.example.", { servername: "redis.example" }],
    ["rediss://127.0.0.1", {}],
    ["rediss://[::1]", {}],
  ])("%s has the TLS options %j", (url, tls) => {
    expect(parseRedisUrl(url).options.tls).toEqual(tls);
  });

  it("gives decoded credentials, a bare host, and an address that is safe to print", () => {
    expect(parseRedisUrl("redis://a%20b:p%40%2F%25@[::1]:7000/3")).toEqual({
      address: "redis://[::1]:7000/3",
      options: { host: "::1", port: 7000, db: 3, username: "a b", password: "p@/%" },
    });
    expect(parseRedisUrl("redis://my_redis/").options).toMatchObject({ host: "my_redis", port: 6379, db: 0 });
  });

  it.each(["redis://:100%@host", "redis://u:1/x@host", "redis://host?tls=", "redis:///1", "http://host", "host:6379"])(
    "%s is wrong usage",
    (url) => expect(() => parseRedisUrl(url)).toThrow(UsageError),
  );

  it("leaves out the arguments that Redis quotes in an error", () => {
    const error = new Error("ERR unknown command 'auth', with args beginning with: 's3cr3t' ");
    expect(describeRedisError(error)).toBe("ERR unknown command 'auth'");
  });
});

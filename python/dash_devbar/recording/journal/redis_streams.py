"""Stores the journal in Redis, for processes on several machines. It needs the `redis` extra."""

from __future__ import annotations

from typing import Any

from redis import Redis
from redis.backoff import NoBackoff
from redis.retry import Retry

from .storage import RETAINED_BYTES, RETAINED_EVENTS, Identity

_EVENTS, _BYTES, _IDENTITY = (f"{{dash-devbar}}:{name}" for name in ("events", "bytes", "identity"))
_KEPT_SECONDS = 24 * 60 * 60

# A single script runs atomically, so the numbers have no gaps with many writers. An entry's id is its number.
_APPEND = f"""
local newest = redis.call('XREVRANGE', KEYS[1], '+', '-', 'COUNT', 1)[1]
local seq = newest and tonumber(string.match(newest[1], '%d+')) or 0
local bytes = newest and tonumber(redis.call('GET', KEYS[2])) or 0
for _, event in ipairs(ARGV) do
    seq, bytes = seq + 1, bytes + #event
    redis.call('XADD', KEYS[1], string.format('%d-0', seq), 'event', event)
end
local length = redis.call('XLEN', KEYS[1])
while length > {RETAINED_EVENTS} or (bytes > {RETAINED_BYTES} and length > 1) do
    local oldest = redis.call('XRANGE', KEYS[1], '-', '+', 'COUNT', 1)[1]
    length, bytes = length - 1, bytes - #oldest[2][2]
    redis.call('XTRIM', KEYS[1], 'MAXLEN', length)
end
redis.call('SET', KEYS[2], bytes)
for _, key in ipairs(KEYS) do
    redis.call('EXPIRE', key, {_KEPT_SECONDS})
end
"""


def _number(entry_id: str) -> int:
    return int(entry_id.partition("-")[0])


class RedisStorage:
    def __init__(self, url: str) -> None:
        # The journal tries again by itself. A retry in the client could store a batch twice.
        self._redis: Any = Redis.from_url(
            url, decode_responses=True, socket_timeout=2, socket_connect_timeout=1, retry=Retry(NoBackoff(), 0)
        )

    def identity(self, proposed: Identity) -> Identity:
        self._redis.set(_IDENTITY, " ".join(proposed), nx=True, ex=_KEPT_SECONDS)
        return Identity(*self._redis.get(_IDENTITY).split())

    def append(self, events: list[str]) -> None:
        self._redis.eval(_APPEND, 3, _EVENTS, _BYTES, _IDENTITY, *events)

    def read(self, after: int, limit: int) -> list[tuple[int, str]]:
        entries = self._redis.xrange(_EVENTS, min=f"{after + 1}-0", count=limit)
        return [(_number(entry_id), fields["event"]) for entry_id, fields in entries]

    def head(self) -> int:
        return max((_number(entry_id) for entry_id, _ in self._redis.xrevrange(_EVENTS, count=1)), default=0)

    def close(self) -> None:
        self._redis.connection_pool.disconnect()

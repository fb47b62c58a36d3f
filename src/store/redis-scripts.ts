// What the store asks of Redis, as Lua scripts: each runs whole or not at all.

const DRAFT_LIFE_SECONDS = 60;

export const DRAFT_LOST = -1;

/**
 * Writes a slice into a draft, which gets its full size at once: APPEND would leave it up to twice as large.
 * The last slice publishes it, and answers 1 if the id is new.
 */
export const WRITE_SLICE = `
  local draft, written, file, index = unpack(KEYS)
  local id, offset, size, slice = ARGV[1], tonumber(ARGV[2]), tonumber(ARGV[3]), ARGV[4]
  if offset == 0 then
    redis.call('SETRANGE', draft, math.max(size - 1, 0), string.sub(slice, 1, 1))
  elseif redis.call('STRLEN', draft) ~= size or tonumber(redis.call('GET', written)) ~= offset then
    return ${DRAFT_LOST}
  end
  redis.call('SETRANGE', draft, offset, slice)
  if offset + #slice < size then
    redis.call('EXPIRE', draft, ${DRAFT_LIFE_SECONDS})
    redis.call('SETEX', written, ${DRAFT_LIFE_SECONDS}, offset + #slice)
    return 0
  end
  local isNew = 1 - redis.call('EXISTS', file)
  redis.call('ZADD', index, 0, id)
  if size == 0 then redis.call('SET', draft, '') end
  redis.call('RENAME', draft, file)
  redis.call('PERSIST', file)
  redis.call('UNLINK', written)
  return isNew`;

/** Answers the file's size and a range of it, or nil. A transaction would be refused by a full Redis. */
export const READ_SLICE = `
  local file = KEYS[1]
  if redis.call('EXISTS', file) == 0 then return false end
  return { redis.call('STRLEN', file), redis.call('GETRANGE', file, ARGV[1], ARGV[2]) }`;

export const DELETE = `
  local file, index = unpack(KEYS)
  redis.call('ZREM', index, ARGV[1])
  return redis.call('UNLINK', file)`;

/** Answers the ids whose files exist, and takes the others out of the index if Redis lets it. */
export const PRUNE = `
  local index, alive = KEYS[1], {}
  for k, id in ipairs(ARGV) do
    if redis.call('EXISTS', KEYS[k + 1]) == 1 then table.insert(alive, id) else redis.pcall('ZREM', index, id) end
  end
  return alive`;

/** What every script begins with. KEYS[1] is the job's prefix; `arg()` reads the next argument. */
export const BASICS = `
local prefix, call = KEYS[1], redis.call
local time = call('TIME')
local now = time[1] * 1000 + math.floor(time[2] / 1000)
local cursor = 0
local function arg() cursor = cursor + 1; return ARGV[cursor] end
local function number() return tonumber(arg()) end

local function liveWorkers()
  local live = {}
  for _, row in ipairs(call('HVALS', prefix .. 'workers')) do
    local expiry, json = row:match('^(%d+) (.*)')
    if tonumber(expiry) > now then live[#live + 1] = json end
  end
  return live
end
`;

/** The reply of a script whose job has been deleted, or lost by Redis. */
export const GONE = -1;

/**
 * What the scripts of an open job begin with. The first argument is the job's id, which tells it from a later job of
 * the same name. `owed` counts the requests that have been tried and have not ended.
 */
export const PRELUDE = `${BASICS}
local job = call('HMGET', prefix .. 'job', 'id', 'perHost', 'delayMs', 'maxRequests', 'done', 'failed', 'owed', 'waiting')
if job[1] ~= arg() then return ${GONE} end
local perHost, leastDelay, maxRequests = tonumber(job[2]), tonumber(job[3]), tonumber(job[4])
local counts = { done = tonumber(job[5]), failed = tonumber(job[6]), owed = tonumber(job[7]), waiting = tonumber(job[8]) }

local function count(name, by)
  if by ~= 0 then counts[name] = call('HINCRBY', prefix .. 'job', name, by) end
end
local function started() return counts.done + counts.failed + counts.owed end
local function isAtLimit() return started() >= maxRequests end
local function queueOf(host) return prefix .. 'q:' .. host .. ':' end
local function holders(key) return call('ZCOUNT', prefix .. key, now, '+inf') end
`;

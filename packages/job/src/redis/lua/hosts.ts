import { PRELUDE } from './prelude.ts';

const PACE = `
-- The host's delay, when it may be sent a request, and when it last handed one out.
local function paceOf(host)
  local pace = call('HMGET', prefix .. 'paces', host .. ' delay', host .. ' hold', host .. ' entered', host .. ' leased')
  local delay = math.max(tonumber(pace[1]) or 0, leastDelay)
  return delay, math.max(tonumber(pace[2]) or 0, (tonumber(pace[3]) or 0) + delay), tonumber(pace[4]) or 0
end
`;

/**
 * Each host has a BullMQ queue of its own, so a host that must wait is skipped in one step, however long its
 * queue. `review` looks at the head of that queue, and files the host:
 * - `ready`: it can hand out a request. The score is the priority, then the load, then the turn, as in the local job.
 * - `asleep`: it cannot before the time that is its score.
 * - `parked`: only `maxRequests` holds it back.
 * - `busy`, besides: it may have requests in progress, and is checked for stalled ones.
 */
export const REVIEW = `${PACE}
local function firstOf(key)
  local first = call('ZRANGE', key, 0, 0, 'WITHSCORES')
  return first[1], tonumber(first[2])
end

-- The priority of what BullMQ would hand out, or else when it will have something. It keeps retries and stalled
-- requests in its wait list, and has 12 bits after the time in a delay's score and 32 after the priority in the other.
local function headOf(host)
  local queue = queueOf(host)
  if call('LLEN', queue .. 'wait') > 0 then return 0 end
  local _, delayed = firstOf(queue .. 'delayed')
  local due = delayed and math.floor(delayed / 2^12)
  if due and due <= now then return 0 end
  local _, best = firstOf(queue .. 'prioritized')
  if best and not isAtLimit() then return math.floor(best / 2^32) end
  if best then call('SADD', prefix .. 'parked', host) end
  if call('LLEN', queue .. 'active') > 0 then call('SADD', prefix .. 'busy', host) end
  return nil, due
end

local function rank(host, priority, load)
  local merit = priority * 16 + math.min(load, 15)
  local score = tonumber(call('ZSCORE', prefix .. 'ready', host))
  if score and math.floor(score / 2^28) == merit then return score end
  score = merit * 2^28 + started() % 2^28
  call('ZADD', prefix .. 'ready', score, host)
  return score
end

local function review(host)
  local priority, wakesAt = headOf(host)
  if priority then
    local load = holders('leases:' .. host)
    -- A commit has a full host reviewed. This alarm is for leases that run out instead.
    wakesAt = now + 1000
    if load < perHost then
      local delay, opensAt, leasedAt = paceOf(host)
      wakesAt = math.max(opensAt, leasedAt + delay)
      if wakesAt <= now then return rank(host, priority, load), delay end
    end
  end
  call('ZREM', prefix .. 'ready', host)
  if wakesAt then call('ZADD', prefix .. 'asleep', wakesAt, host) end
end
`;

/** Reserves a lease at the best host that is ready, and gives its name; or else the time until a host wakes. */
export const pickHost = `${PRELUDE}${REVIEW}
local token, lockMs = arg(), number()
for _, host in ipairs(call('ZRANGEBYSCORE', prefix .. 'asleep', 0, now, 'LIMIT', 0, 100)) do
  call('ZREM', prefix .. 'asleep', host)
  review(host)
end
if not isAtLimit() then
  for _, host in ipairs(call('SPOP', prefix .. 'parked', 100)) do review(host) end
end
for _ = 1, 100 do
  local host, filed = firstOf(prefix .. 'ready')
  if not host then
    local _, wakesAt = firstOf(prefix .. 'asleep')
    return wakesAt and math.max(math.ceil(wakesAt - now), 0) or lockMs
  end
  -- A hold or the limit may have come since the host was filed.
  local score, delay = review(host)
  if score == filed then
    call('ZADD', prefix .. 'leases:' .. host, now + lockMs, token)
    call('SADD', prefix .. 'busy', host)
    if delay > 0 then call('HSET', prefix .. 'paces', host .. ' leased', now) end
    return host
  end
end
return 0
`;

/** Gives up a lease that led to no request, if a token is given, and files the host again. */
export const reviewHost = `${PRELUDE}${REVIEW}
local host, token = arg(), arg()
if token then call('ZREM', prefix .. 'leases:' .. host, token) end
review(host)
`;

export const paceHost = `${PRELUDE}${REVIEW}
local host, delay, hold = arg(), number(), number()
if delay then call('HSET', prefix .. 'paces', host .. ' delay', delay) end
if hold then
  local heldUntil = tonumber(call('HGET', prefix .. 'paces', host .. ' hold')) or 0
  call('HSET', prefix .. 'paces', host .. ' hold', math.max(heldUntil, now + hold))
end
review(host)
`;

/**
 * Takes a turn at a host and gives 0, or gives the time to wait before asking again. Of those who were refused, the
 * one that has waited longest is noted and goes next; otherwise the worker nearest to Redis would always win.
 */
export const enterHost = `${PRELUDE}${PACE}
local host, token, lockMs, since = arg(), arg(), number(), now - number()
local turns, noted = prefix .. 'turns:' .. host, prefix .. 'next:' .. host
if call('ZSCORE', turns, token) then return 0 end
local first, firstSince = (call('GET', noted) or ''):match('^(%S+) (%d+)')
local isFirst = not first or first == token or since < tonumber(firstSince)
local delay, opensAt = paceOf(host)
if isFirst and opensAt <= now and holders('turns:' .. host) < perHost then
  call('ZADD', turns, now + lockMs, token)
  if delay > 0 then call('HSET', prefix .. 'paces', host .. ' entered', now) end
  if first == token then call('DEL', noted) end
  return 0
end
local wait = opensAt > now and math.min(math.ceil(opensAt - now), 500) or 15
if isFirst then call('SET', noted, token .. ' ' .. since, 'PX', wait + 100) end
return wait
`;

/** Gives the hosts that have requests in progress. The others are no longer busy, and an empty queue is removed. */
export const sweepHosts = `${PRELUDE}${REVIEW}
local busy = {}
for _, host in ipairs(call('SMEMBERS', prefix .. 'busy')) do
  local queue, leases = queueOf(host), prefix .. 'leases:' .. host
  call('ZREMRANGEBYSCORE', leases, 0, now)
  call('ZREMRANGEBYSCORE', prefix .. 'turns:' .. host, 0, now)
  -- Nothing reads BullMQ's events, of which it would keep 10,000 for each host.
  call('UNLINK', queue .. 'events')
  if call('EXISTS', queue .. 'active', leases) > 0 then
    busy[#busy + 1] = host
  else
    call('SREM', prefix .. 'busy', host)
    if call('EXISTS', queue .. 'wait', queue .. 'prioritized', queue .. 'delayed') == 0 then
      call('DEL', queue .. 'meta', queue .. 'id', queue .. 'pc', queue .. 'marker', queue .. 'stalled')
    end
  end
  review(host)
end
return busy
`;

import { BASICS, PRELUDE } from './prelude.ts';

const REPORT = `
local function report(worker, lockMs, name, inProgress)
  local json = cjson.encode({ name = name, inProgress = inProgress, seenAt = now })
  call('HSET', prefix .. 'workers', worker, (now + lockMs) .. ' ' .. json)
end
`;

/** Makes the job if there is none. */
export const makeJob = `${BASICS}
local id, format, spider = arg(), arg(), arg()
if call('EXISTS', prefix .. 'job') == 1 then return end
call('HSET', prefix .. 'job', 'id', id, 'format', format, 'done', 0, 'failed', 0, 'owed', 0, 'waiting', 0)
call('HSET', prefix .. 'job', 'perHost', 1, 'delayMs', 0, 'maxRequests', 0)
call('HSET', prefix .. 'state', 'spider', spider)
call('ZADD', prefix .. 'state-names', 0, 'spider')
`;

/** Lists a worker, and gives the limits that hold. The first of a run sets them, and the last run's paces end. */
export const joinJob = `${PRELUDE}${REPORT}
local worker, lockMs, name = arg(), number(), arg()
if #liveWorkers() == 0 then
  call('HSET', prefix .. 'job', 'perHost', arg(), 'delayMs', arg(), 'maxRequests', arg())
  call('UNLINK', prefix .. 'workers', prefix .. 'paces')
  call('ZUNIONSTORE', prefix .. 'asleep', 1, prefix .. 'asleep', 'WEIGHTS', 0)
end
report(worker, lockMs, name, 0)
return call('HMGET', prefix .. 'job', 'perHost', 'delayMs', 'maxRequests')
`;

/** Renews a worker and all that it holds. Gives the time if it is this worker's turn to sweep. */
export const heartbeat = `${PRELUDE}${REPORT}
local worker, lockMs = arg(), number()
report(worker, lockMs, arg(), number())
local sweepMs = arg()
for key in arg do call('ZADD', prefix .. key, 'XX', now + lockMs, arg()) end
return call('SET', prefix .. 'sweeper', worker, 'NX', 'PX', sweepMs) and now
`;

export const leaveJob = `${PRELUDE}
call('HDEL', prefix .. 'workers', arg())
for key in arg do call('ZREM', prefix .. key, arg()) end
`;

export const listWorkers = `${PRELUDE} return liveWorkers()`;

/** Notes that a worker wants its turn at some exclusive work, and gives whether it has it. */
export const enterExclusive = `${PRELUDE}
local key, token, lockMs = arg(), arg(), number()
call('ZADD', prefix .. 'exclusive', now + lockMs, token)
call('ZREMRANGEBYSCORE', prefix .. key, 0, now)
if holders(key) == 0 then call('ZADD', prefix .. key, now + lockMs, token) end
return call('ZSCORE', prefix .. key, token) ~= false
`;

/**
 * Returns the number of running workers. If there are none, the job's id is replaced, so that no worker can use it
 * again.
 */
export const beginDeletion = `${PRELUDE}
local running = #liveWorkers()
if running == 0 then call('HSET', prefix .. 'job', 'id', arg()) end
return running
`;

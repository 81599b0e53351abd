import { REVIEW } from './hosts.ts';
import { PRELUDE } from './prelude.ts';

/**
 * Each attempt at a request is one BullMQ job. An attempt is open while it is in `tries`, and whoever takes a job whose
 * try is not open drops it, so BullMQ may be handed an attempt twice. A new attempt goes to the outbox and into the
 * reply.
 */
const TRIES = `
local UNTRIED, FIRST_TRY, RETRY = '0', '1', '2'
local opened, lastId = {}, nil

local function openTry(stage, attempts, stored, delay)
  -- Ids follow the clock, so that none comes twice even if Redis loses its last second in a power cut.
  lastId = (lastId or math.max(tonumber(call('HGET', prefix .. 'job', 'lastId')) or 0, now * 1000)) + 1
  local id = string.format('t%.0f', lastId)
  local host, priority = stored:match('^(%S*) (%d+)')
  local entry = table.concat({ id, host, stage == RETRY and 0 or priority, now, delay or 0 }, ' ')
  call('HSET', prefix .. 'tries', id, stage .. ' ' .. attempts .. ' ' .. stored)
  call('HSET', prefix .. 'outbox', id, entry)
  opened[#opened + 1] = entry
end

local function openedTries()
  if lastId then call('HSET', prefix .. 'job', 'lastId', lastId) end
  return opened
end

local function tryOf(id)
  return (call('HGET', prefix .. 'tries', id) or ''):match('^(%d) (%d+) (.*)')
end
`;

/** Each reads a number from the arguments, and then that many rows. */
const WRITES = `
-- A script that fails is not undone, so a stat that is no number is replaced, as it is in SQLite.
local function addToStat(name, by)
  if type(redis.pcall('HINCRBYFLOAT', prefix .. 'stats', name, by)) == 'table' then call('HSET', prefix .. 'stats', name, by) end
end

local function writeStats()
  for _ = 1, number() do call('HSET', prefix .. 'stats', arg(), arg()) end
  for _ = 1, number() do addToStat(arg(), arg()) end
end

local function writeState()
  for _ = 1, number() do
    local name = arg()
    if call('HSET', prefix .. 'state', name, arg()) == 1 then call('ZADD', prefix .. 'state-names', 0, name) end
  end
end

local function writeItems()
  local tally, duplicates = {}, {}
  for index = 0, number() - 1 do
    local kind, key, json = arg(), arg(), arg()
    local stat = 'items/duplicate'
    if key == '' or call('SADD', prefix .. 'item-keys', key) == 1 then
      call('RPUSH', prefix .. 'items', kind .. '\\n' .. json)
      stat = 'items/stored/' .. (kind == '' and 'object' or kind)
    else
      duplicates[#duplicates + 1] = index
    end
    tally[stat] = (tally[stat] or 0) + 1
  end
  for stat, by in pairs(tally) do addToStat(stat, by) end
  return duplicates
end

local function writeRequests()
  local total, added = number(), 0
  for _ = 1, total do
    local key, stored = arg(), arg()
    if call('SADD', prefix .. 'seen', key) == 1 then
      openTry(UNTRIED, 0, stored)
      added = added + 1
    end
  end
  count('waiting', added)
  if added < total then addToStat('requests/duplicate', total - added) end
end
`;

/** Makes a script safe to send twice: the second time, it gives the first reply. The caller removes the receipt. */
const once = (body: string) => `
local receipt = prefix .. arg()
local earlier = call('GET', receipt)
if earlier then return cjson.decode(earlier) end
${body}
call('SET', receipt, cjson.encode(opened), 'EX', 7 * 86400)
return openedTries()
`;

export const addRequests: string = PRELUDE + TRIES + WRITES + once('writeStats() writeRequests()');

export const setState = `${PRELUDE}${WRITES} writeState()`;

/** Queues again the first requests of the list `failed`, or of a list of skipped ones. */
export const reopenRequests: string = `${PRELUDE}${TRIES}${once(`
local list, most = arg(), number()
local isFailed = list == 'failed'
for _, row in ipairs(call('LPOP', prefix .. list, most) or {}) do
  openTry(isFailed and RETRY or UNTRIED, 0, row:match('^[^\\n]*'))
end
count('waiting', #opened)
count(isFailed and 'failed' or 'skipped', -#opened)
if isFailed then count('owed', #opened) end
`)}`;

/**
 * Counts an attempt that BullMQ has handed out, and gives its attempts and request; or else says why it is not to run.
 */
export const claimTry = `${PRELUDE}${REVIEW}${TRIES}
local host, id = arg(), arg()
local stage, attempts, stored = tryOf(id)
if not stage then return 'ended' end
if stage == UNTRIED then
  if isAtLimit() then return 'limit' end
  call('HSET', prefix .. 'tries', id, FIRST_TRY .. ' ' .. attempts .. ' ' .. stored)
  count('owed', 1)
end
review(host)
return { tonumber(attempts), stored }
`;

/**
 * Stores all of an outcome, and returns the attempts that it opens and the indexes of its duplicate items. If the worker
 * no longer has BullMQ's lock, it stores nothing and returns nil.
 */
export const commitTry = `${PRELUDE}${REVIEW}${TRIES}${WRITES}
local host, id, token, kind, delay, cause, fault = arg(), arg(), arg(), arg(), number(), arg(), arg()
local stage, attempts, stored = tryOf(id)
call('ZREM', prefix .. 'leases:' .. host, token)
if call('GET', queueOf(host) .. id .. ':lock') ~= token then return nil end
-- The commit is sent again if its reply was lost. The first run has then left a receipt, if it met duplicates.
local receipt = prefix .. 'receipt:' .. token
if not stage then return { {}, cjson.decode(call('GET', receipt) or '[]') } end
call('HDEL', prefix .. 'tries', id)
writeStats() writeState()
local duplicates = writeItems()
if #duplicates > 0 then call('SET', receipt, cjson.encode(duplicates), 'EX', 60) end writeRequests()

if kind == 'released' and delay == 0 and stage == FIRST_TRY then
  count('owed', -1)
  openTry(UNTRIED, attempts, stored)
elseif kind == 'released' or kind == 'retry' then
  openTry(RETRY, attempts + (kind == 'retry' and 1 or 0), stored, delay)
else
  count('owed', -1) count('waiting', -1) count(kind, 1)
  if kind ~= 'done' then
    local list = kind == 'failed' and 'failed' or 'skipped:' .. cause
    call('RPUSH', prefix .. list, stored .. '\\n' .. (attempts + 1) .. ' ' .. fault)
  end
end
review(host)
return { openedTries(), duplicates }
`;

/** Takes off the outbox those of a host's attempts that BullMQ has, or that have ended. */
export const confirmTries = `${PRELUDE}${REVIEW}
local host = arg()
for id in arg do
  if call('EXISTS', queueOf(host) .. id) == 1 or call('HEXISTS', prefix .. 'tries', id) == 0 then
    call('HDEL', prefix .. 'outbox', id)
  end
end
call('UNLINK', queueOf(host) .. 'events')
review(host)
`;

export const isFinished = `${PRELUDE}
return counts.owed == 0 and (counts.waiting == 0 or isAtLimit()) and holders('exclusive') == 0
`;

export const readProgress = `${PRELUDE}
local skipped = tonumber(call('HGET', prefix .. 'job', 'skipped')) or 0
return { counts.done, counts.failed, skipped, counts.waiting, call('LLEN', prefix .. 'items') }
`;

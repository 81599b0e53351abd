-- A job of format 1, stopped halfway. Every later version must resume it, so never change this file.
PRAGMA application_id = 1886348660;
PRAGMA user_version = 1;
BEGIN TRANSACTION;
CREATE TABLE items (id INTEGER PRIMARY KEY, request INTEGER NOT NULL, type TEXT NOT NULL, key TEXT, json TEXT NOT NULL);
INSERT INTO "items" VALUES(1,2,'',NULL,'{"path":"/done","tag":"old"}');
CREATE TABLE requests (
    id INTEGER PRIMARY KEY, key TEXT NOT NULL UNIQUE, host TEXT NOT NULL, priority REAL NOT NULL,
    state INTEGER NOT NULL DEFAULT 0, attempts INTEGER NOT NULL DEFAULT 0, at INTEGER, fault TEXT, json TEXT NOT NULL
  );
INSERT INTO "requests" VALUES(1,'UbgFaJwjldrpB2U0VGkSFC','shop.example',0.0,2,1,1700000047219,NULL,'{"key":"UbgFaJwjldrpB2U0VGkSFC","url":"https://shop.example/","host":"shop.example","handler":"parse","priority":0,"depth":0,"root":"shop.example"}');
INSERT INTO "requests" VALUES(2,'jbVtpC7oAoVZBx_2bHG7BK','shop.example',0.0,2,1,1700000047301,NULL,'{"key":"jbVtpC7oAoVZBx_2bHG7BK","url":"https://shop.example/done?b=1&a=2","host":"shop.example","handler":"page","priority":0,"depth":1,"root":"shop.example"}');
INSERT INTO "requests" VALUES(3,'iSrwV_jn8rvFKISnDsYIoM','shop.example',0.0,3,1,1700000047398,'{"cause":"UsageError","message":"No good."}','{"key":"iSrwV_jn8rvFKISnDsYIoM","url":"https://shop.example/failed","host":"shop.example","handler":"page","priority":0,"depth":1,"root":"shop.example"}');
INSERT INTO "requests" VALUES(4,'LruW0Kq4st0kAVnKe6PiyM','shop.example',0.0,1,1,1700000089507,'{"cause":"Retry (not yet)","message":"Retry: not yet"}','{"key":"LruW0Kq4st0kAVnKe6PiyM","url":"https://shop.example/retrying","host":"shop.example","handler":"page","priority":0,"depth":1,"root":"shop.example"}');
INSERT INTO "requests" VALUES(5,'6zAYcJiNa6EvU-7N3PYSeh','shop.example',0.0,0,0,NULL,NULL,'{"key":"6zAYcJiNa6EvU-7N3PYSeh","url":"https://shop.example/waiting","host":"shop.example","handler":"page","priority":0,"depth":1,"root":"shop.example"}');
INSERT INTO "requests" VALUES(6,'8mhEHj56hm0Jipc2jWbsD6','shop.example',-1.0,0,0,NULL,NULL,'{"key":"8mhEHj56hm0Jipc2jWbsD6","url":"https://shop.example/post","host":"shop.example","handler":"page","priority":-1,"depth":1,"root":"shop.example","method":"POST","body":"cT1ncsO2w59l","pageParams":{"size":3}}');
CREATE TABLE state (name TEXT PRIMARY KEY, json TEXT NOT NULL) WITHOUT ROWID;
INSERT INTO "state" VALUES('command','{"spider":"spider.mjs","args":{"tag":"old"},"settings":{"retryDelay":60,"concurrency":1,"maxRequests":4,"fields":"path,tag,size"},"folders":["..","/home/user/keeper"],"withheld":{"args":[],"settings":[]}}');
INSERT INTO "state" VALUES('seeded','"BnqWL3d-GN9QMGD2WLF5AUozPVbEWP3LNzjf6_ECnpA"');
INSERT INTO "state" VALUES('spider','"Keeper"');
INSERT INTO "state" VALUES('urls','["https://shop.example"]');
CREATE TABLE stats (key TEXT PRIMARY KEY, value) WITHOUT ROWID;
INSERT INTO "stats" VALUES('items/stored/object',1.0);
INSERT INTO "stats" VALUES('poet/downloads_skipped',2.0);
INSERT INTO "stats" VALUES('requests/duplicate',5.0);
INSERT INTO "stats" VALUES('retry/count',1.0);
INSERT INTO "stats" VALUES('retry/reason_count/not yet',1.0);
CREATE INDEX queue ON requests (host, priority DESC, id) WHERE state = 0;
CREATE UNIQUE INDEX item_keys ON items (key) WHERE key IS NOT NULL;
COMMIT;

-- A finished job as the first release wrote it. It must always serve as a baseline, so never change this file.
PRAGMA application_id = 1886348660;
PRAGMA user_version = 1;
BEGIN TRANSACTION;
CREATE TABLE items (id INTEGER PRIMARY KEY, request INTEGER NOT NULL, type TEXT NOT NULL, key TEXT, json TEXT NOT NULL);
INSERT INTO "items" VALUES(1,1,'Product','QWvWay4h-MqVWOgXPR1b','{"url":"https://shop.example/lamp/1","name":"Lamp 1","price":"17.00","sku":"L-1"}');
INSERT INTO "items" VALUES(2,2,'Product','89x5p74PO-7EVxX3ZEuo','{"url":"https://shop.example/lamp/2","name":"Lamp 2","price":"24.00","sku":"L-2"}');
INSERT INTO "items" VALUES(3,3,'Product','1M1Wj66asPLWt0BkiLNm','{"url":"https://shop.example/lamp/3","name":"Lamp 3","price":"31.00","sku":"L-3"}');
INSERT INTO "items" VALUES(4,4,'Product','cGMBFQs2Nza9lg7ToFY-','{"url":"https://shop.example/lamp/4","name":"Lamp 4","price":"38.00","sku":"L-4"}');
INSERT INTO "items" VALUES(5,5,'Product','k1K6McmDeTOasOH5uP-g','{"url":"https://shop.example/lamp/5","name":"Lamp 5","price":"45.00","sku":"L-5"}');
INSERT INTO "items" VALUES(6,6,'Product','HDu-mRVTtyR7vcOlWwJl','{"url":"https://shop.example/lamp/6","name":"Lamp 6","price":"52.00","sku":"L-6"}');
CREATE TABLE requests (
    id INTEGER PRIMARY KEY, key TEXT NOT NULL UNIQUE, host TEXT NOT NULL, priority REAL NOT NULL,
    state INTEGER NOT NULL DEFAULT 0, attempts INTEGER NOT NULL DEFAULT 0, at INTEGER, fault TEXT, json TEXT NOT NULL
  );
INSERT INTO "requests" VALUES(1,'fmclv5M61wpf1jn-SJjbFA','shop.example',0.0,2,1,1798140028282,NULL,'{"key":"fmclv5M61wpf1jn-SJjbFA","url":"https://shop.example/lamp/1","host":"shop.example","handler":"parse","priority":0,"depth":0,"root":"shop.example"}');
INSERT INTO "requests" VALUES(2,'IB3sHP8kKvUJhCnb_NR3K2','shop.example',0.0,2,1,1798140028282,NULL,'{"key":"IB3sHP8kKvUJhCnb_NR3K2","url":"https://shop.example/lamp/2","host":"shop.example","handler":"parse","priority":0,"depth":0,"root":"shop.example"}');
INSERT INTO "requests" VALUES(3,'RivwtSAcZsMtYOyXWuD3ht','shop.example',0.0,2,1,1798140028301,NULL,'{"key":"RivwtSAcZsMtYOyXWuD3ht","url":"https://shop.example/lamp/3","host":"shop.example","handler":"parse","priority":0,"depth":0,"root":"shop.example"}');
INSERT INTO "requests" VALUES(4,'VB8xGBn-gRkXBFw_vN0SqE','shop.example',0.0,2,1,1798140028301,NULL,'{"key":"VB8xGBn-gRkXBFw_vN0SqE","url":"https://shop.example/lamp/4","host":"shop.example","handler":"parse","priority":0,"depth":0,"root":"shop.example"}');
INSERT INTO "requests" VALUES(5,'ugdAIHgnS3xy9f-pGaYekN','shop.example',0.0,2,1,1798140028301,NULL,'{"key":"ugdAIHgnS3xy9f-pGaYekN","url":"https://shop.example/lamp/5","host":"shop.example","handler":"parse","priority":0,"depth":0,"root":"shop.example"}');
INSERT INTO "requests" VALUES(6,'nKO6azf2l7dNyonTaEyAtz','shop.example',0.0,2,1,1798140028301,NULL,'{"key":"nKO6azf2l7dNyonTaEyAtz","url":"https://shop.example/lamp/6","host":"shop.example","handler":"parse","priority":0,"depth":0,"root":"shop.example"}');
CREATE TABLE state (name TEXT PRIMARY KEY, json TEXT NOT NULL) WITHOUT ROWID;
INSERT INTO "state" VALUES('command','{"spider":"spider.mjs","args":{},"settings":{},"folders":["..","/project"],"withheld":{"args":[],"settings":[]}}');
INSERT INTO "state" VALUES('health/1/layouts/6982d2de5a','{"item":"Product","fields":["url","name","price","sku"],"defaults":[],"steers":false}');
INSERT INTO "state" VALUES('health/1/samples/shop.example LampPage 6982d2de5a read ffff','["https://shop.example/lamp/1","https://shop.example/lamp/2","https://shop.example/lamp/3"]');
INSERT INTO "state" VALUES('seeded','"dcWKZa07cpYA7nKsQ8NuaN-WfQBWJX3lqQQYLAY_fZE"');
INSERT INTO "state" VALUES('spider','"Lamps"');
INSERT INTO "state" VALUES('terms','{"asked":{"parse":["Product"]},"urlRules":"lpIoONKwJsg1","fields":"","location":""}');
INSERT INTO "state" VALUES('workers','[]');
CREATE TABLE stats (key TEXT PRIMARY KEY, value) WITHOUT ROWID;
INSERT INTO "stats" VALUES('health/1/pages/shop.example LampPage 6982d2de5a read ffff',6.0);
INSERT INTO "stats" VALUES('health/1/time/1798140028256 0 25 done',1.0);
INSERT INTO "stats" VALUES('health/1/time/1798140028256 25 25 done',5.0);
INSERT INTO "stats" VALUES('items/stored/Product',6.0);
INSERT INTO "stats" VALUES('poet/downloads_skipped',6.0);
INSERT INTO "stats" VALUES('poet/injector/LampPage',6.0);
INSERT INTO "stats" VALUES('poet/injector/Product',6.0);
CREATE INDEX queue ON requests (host, priority DESC, id) WHERE state = 0;
CREATE UNIQUE INDEX item_keys ON items (key) WHERE key IS NOT NULL;
COMMIT;

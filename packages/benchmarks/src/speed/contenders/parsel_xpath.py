"""Reads pages and XPath queries as JSON, and prints parsel's CPU time for each round."""
import json
import sys
import time

from parsel import Selector

job = json.load(sys.stdin.buffer)
times = []
for _ in range(job["rounds"] + 1):
    before = time.process_time()
    found = 0
    for html in job["pages"]:
        page = Selector(text=html)
        for query in job["queries"]:
            found += len(page.xpath(query).getall())
    times.append((time.process_time() - before) * 1000)
print(json.dumps({"times": times[1:], "found": found}))

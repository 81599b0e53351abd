import atexit
import json
import resource

import scrapy


@atexit.register
def write_usage():
    usage = resource.getrusage(resource.RUSAGE_SELF)
    with open("usage.json", "w") as file:
        json.dump({"cpu": usage.ru_utime + usage.ru_stime, "megabytes": usage.ru_maxrss / 1024}, file)


class Benchmark(scrapy.Spider):
    name = "benchmark"

    def __init__(self, start, **kwargs):
        super().__init__(**kwargs)
        self.start_urls = [start]

    def parse(self, response):
        yield from response.follow_all(css="a.listing", callback=self.parse)
        yield from response.follow_all(css="a.item", callback=self.item)

    def item(self, response):
        yield {
            "url": response.url,
            "title": response.css("title")[:1].xpath("string()").get(),
            "heading": response.css("h1")[:1].xpath("string()").get(),
            "description": response.css('meta[name="description"]').attrib.get("content"),
            "image": response.css('meta[property="og:image"]').attrib.get("content"),
            "canonical": response.css('link[rel="canonical"]').attrib.get("href"),
            "price": response.css(".price")[:1].xpath("string()").get(),
            "absent": response.css(".recall-notice")[:1].xpath("string()").get(),
            "links": response.css("a::attr(href)").getall(),
        }

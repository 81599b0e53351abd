// Colly's stack: net/http and goquery, with a queue in memory.
// Arguments: the start URL and the number of connections.
package main

import (
	"bufio"
	"encoding/json"
	"fmt"
	"log"
	"net/http"
	"os"
	"strconv"
	"sync"
	"syscall"

	"github.com/PuerkitoBio/goquery"
	"github.com/andybalholm/cascadia"
	"golang.org/x/net/html"
)

type row struct {
	URL         string   `json:"url"`
	Title       string   `json:"title"`
	Heading     string   `json:"heading"`
	Description string   `json:"description"`
	Image       string   `json:"image"`
	Canonical   string   `json:"canonical"`
	Price       string   `json:"price"`
	Absent      string   `json:"absent"`
	Links       []string `json:"links"`
}

type crawler struct {
	client  http.Client
	turns   chan struct{}
	pending sync.WaitGroup
	seen    sync.Map
	writing sync.Mutex
	output  *json.Encoder
}

type handler func(*goquery.Document)

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}

func (c *crawler) visit(url string, handle handler) {
	if _, isSeen := c.seen.LoadOrStore(url, true); isSeen {
		return
	}
	c.pending.Add(1)
	go func() {
		defer c.pending.Done()
		c.turns <- struct{}{}
		defer func() { <-c.turns }()
		handle(c.download(url))
	}()
}

func (c *crawler) download(url string) *goquery.Document {
	response, err := c.client.Get(url)
	check(err)
	defer response.Body.Close()
	if response.StatusCode != http.StatusOK {
		log.Fatalf("HTTP %d from %s", response.StatusCode, url)
	}
	// The other contenders find the links inside <noscript> too.
	root, err := html.ParseWithOptions(response.Body, html.ParseOptionEnableScripting(false))
	check(err)
	page := goquery.NewDocumentFromNode(root)
	page.Url = response.Request.URL
	return page
}

func (c *crawler) follow(page *goquery.Document, selector string, handle handler) {
	page.Find(selector).Each(func(_ int, link *goquery.Selection) {
		url, err := page.Url.Parse(link.AttrOr("href", ""))
		check(err)
		c.visit(url.String(), handle)
	})
}

func (c *crawler) listing(page *goquery.Document) {
	c.follow(page, "a.listing", c.listing)
	c.follow(page, "a.item", c.item)
}

func (c *crawler) item(page *goquery.Document) {
	// Find().First() would search the whole page.
	first := func(selector string) *goquery.Selection {
		if node := cascadia.MustCompile(selector).MatchFirst(page.Nodes[0]); node != nil {
			return goquery.NewDocumentFromNode(node).Selection
		}
		return &goquery.Selection{}
	}
	item := row{
		URL:         page.Url.String(),
		Title:       first("title").Text(),
		Heading:     first("h1").Text(),
		Description: first(`meta[name="description"]`).AttrOr("content", ""),
		Image:       first(`meta[property="og:image"]`).AttrOr("content", ""),
		Canonical:   first(`link[rel="canonical"]`).AttrOr("href", ""),
		Price:       first(".price").Text(),
		Absent:      first(".recall-notice").Text(),
		Links:       page.Find("a[href]").Map(func(_ int, link *goquery.Selection) string { return link.AttrOr("href", "") }),
	}
	c.writing.Lock()
	defer c.writing.Unlock()
	check(c.output.Encode(item))
}

func writeUsage() {
	var usage syscall.Rusage
	check(syscall.Getrusage(syscall.RUSAGE_SELF, &usage))
	cpu := float64(usage.Utime.Nano()+usage.Stime.Nano()) / 1e9
	text := fmt.Sprintf(`{"cpu": %f, "megabytes": %d}`, cpu, usage.Maxrss/1024)
	check(os.WriteFile("usage.json", []byte(text), 0o644))
}

func main() {
	connections, err := strconv.Atoi(os.Args[2])
	check(err)
	file, err := os.Create("items.jsonl")
	check(err)
	buffered := bufio.NewWriter(file)
	c := crawler{
		client: http.Client{Transport: &http.Transport{MaxIdleConnsPerHost: connections}},
		turns:  make(chan struct{}, connections),
		output: json.NewEncoder(buffered),
	}
	c.visit(os.Args[1], c.listing)
	c.pending.Wait()
	check(buffered.Flush())
	check(file.Close())
	writeUsage()
}

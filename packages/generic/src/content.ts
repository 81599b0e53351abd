// These pages register themselves as the last resort for their items.
import './article/article-page.ts';
import './navigation/article-navigation-page.ts';
import './navigation/product-list-page.ts';
import './navigation/product-navigation-page.ts';
import './search/search-page.ts';

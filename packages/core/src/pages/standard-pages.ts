import { Article, ArticleList } from '../items/article.ts';
import { BusinessPlace } from '../items/business-place.ts';
import { JobPosting } from '../items/job-posting.ts';
import { ArticleNavigation, JobPostingNavigation, ProductNavigation } from '../items/navigation.ts';
import { Product, ProductList } from '../items/product.ts';
import { RealEstate } from '../items/real-estate.ts';
import { SearchRequestTemplate } from '../items/search-request-template.ts';
import { Serp } from '../items/serp.ts';
import { ForumThread, SocialMediaPost } from '../items/social.ts';
import { autoPageFor, basePageFor, webPageFor } from './standard.ts';

export class BaseProductPage<T extends Product = Product> extends basePageFor(Product)<T> {}
export class ProductPage<T extends Product = Product> extends webPageFor(Product)<T> {}
export class AutoProductPage<T extends Product = Product> extends autoPageFor(Product, 'product')<T> {}

export class BaseProductListPage<T extends ProductList = ProductList> extends basePageFor(ProductList)<T> {}
export class ProductListPage<T extends ProductList = ProductList> extends webPageFor(ProductList)<T> {}
export class AutoProductListPage<T extends ProductList = ProductList> extends autoPageFor(
  ProductList,
  'productList',
)<T> {}

export class BaseProductNavigationPage<T extends ProductNavigation = ProductNavigation> extends basePageFor(
  ProductNavigation,
)<T> {}
export class ProductNavigationPage<T extends ProductNavigation = ProductNavigation> extends webPageFor(
  ProductNavigation,
)<T> {}
export class AutoProductNavigationPage<T extends ProductNavigation = ProductNavigation> extends autoPageFor(
  ProductNavigation,
  'productNavigation',
)<T> {}

export class BaseArticleNavigationPage<T extends ArticleNavigation = ArticleNavigation> extends basePageFor(
  ArticleNavigation,
)<T> {}
export class ArticleNavigationPage<T extends ArticleNavigation = ArticleNavigation> extends webPageFor(
  ArticleNavigation,
)<T> {}
export class AutoArticleNavigationPage<T extends ArticleNavigation = ArticleNavigation> extends autoPageFor(
  ArticleNavigation,
  'articleNavigation',
)<T> {}

export class BaseJobPostingNavigationPage<T extends JobPostingNavigation = JobPostingNavigation> extends basePageFor(
  JobPostingNavigation,
)<T> {}
export class JobPostingNavigationPage<T extends JobPostingNavigation = JobPostingNavigation> extends webPageFor(
  JobPostingNavigation,
)<T> {}
export class AutoJobPostingNavigationPage<T extends JobPostingNavigation = JobPostingNavigation> extends autoPageFor(
  JobPostingNavigation,
  'jobPostingNavigation',
)<T> {}

export class BaseArticlePage<T extends Article = Article> extends basePageFor(Article)<T> {}
export class ArticlePage<T extends Article = Article> extends webPageFor(Article)<T> {}
export class AutoArticlePage<T extends Article = Article> extends autoPageFor(Article, 'article')<T> {}

export class BaseArticleListPage<T extends ArticleList = ArticleList> extends basePageFor(ArticleList)<T> {}
export class ArticleListPage<T extends ArticleList = ArticleList> extends webPageFor(ArticleList)<T> {}
export class AutoArticleListPage<T extends ArticleList = ArticleList> extends autoPageFor(
  ArticleList,
  'articleList',
)<T> {}

export class BaseBusinessPlacePage<T extends BusinessPlace = BusinessPlace> extends basePageFor(BusinessPlace)<T> {}
export class BusinessPlacePage<T extends BusinessPlace = BusinessPlace> extends webPageFor(BusinessPlace)<T> {}
export class AutoBusinessPlacePage<T extends BusinessPlace = BusinessPlace> extends autoPageFor(
  BusinessPlace,
  'businessPlace',
)<T> {}

export class BaseRealEstatePage<T extends RealEstate = RealEstate> extends basePageFor(RealEstate)<T> {}
export class RealEstatePage<T extends RealEstate = RealEstate> extends webPageFor(RealEstate)<T> {}
export class AutoRealEstatePage<T extends RealEstate = RealEstate> extends autoPageFor(RealEstate, 'realEstate')<T> {}

export class BaseJobPostingPage<T extends JobPosting = JobPosting> extends basePageFor(JobPosting)<T> {}
export class JobPostingPage<T extends JobPosting = JobPosting> extends webPageFor(JobPosting)<T> {}
export class AutoJobPostingPage<T extends JobPosting = JobPosting> extends autoPageFor(JobPosting, 'jobPosting')<T> {}

export class BaseSocialMediaPostPage<T extends SocialMediaPost = SocialMediaPost> extends basePageFor(
  SocialMediaPost,
)<T> {}
export class SocialMediaPostPage<T extends SocialMediaPost = SocialMediaPost> extends webPageFor(SocialMediaPost)<T> {}
export class AutoSocialMediaPostPage<T extends SocialMediaPost = SocialMediaPost> extends autoPageFor(
  SocialMediaPost,
  'socialMediaPost',
)<T> {}

export class BaseForumThreadPage<T extends ForumThread = ForumThread> extends basePageFor(ForumThread)<T> {}
export class ForumThreadPage<T extends ForumThread = ForumThread> extends webPageFor(ForumThread)<T> {}
export class AutoForumThreadPage<T extends ForumThread = ForumThread> extends autoPageFor(
  ForumThread,
  'forumThread',
)<T> {}

export class BaseSerpPage<T extends Serp = Serp> extends basePageFor(Serp)<T> {}
export class SerpPage<T extends Serp = Serp> extends webPageFor(Serp)<T> {}
export class AutoSerpPage<T extends Serp = Serp> extends autoPageFor(Serp, 'serp')<T> {}

export class BaseSearchRequestTemplatePage<T extends SearchRequestTemplate = SearchRequestTemplate> extends basePageFor(
  SearchRequestTemplate,
)<T> {}
export class SearchRequestTemplatePage<T extends SearchRequestTemplate = SearchRequestTemplate> extends webPageFor(
  SearchRequestTemplate,
)<T> {}

import { z } from 'zod';
import { Url } from './components.ts';
import { defineItem } from './item.ts';
import { ListMetadata, SearchMetadata } from './metadata.ts';
import { date, flag, integer, many, one, pageUrl, text, texts, url } from './values.ts';

export class Reactions extends defineItem({
  replies: integer('How many replies the post has.'),
  reposts: integer('How often it was shared.'),
  likes: integer('How many votes it has in favour.'),
  dislikes: integer('How many votes it has against.'),
}) {}

export class SocialMediaPostAuthor extends defineItem({
  name: text('The name that the author posts under.'),
  url: url("The author's profile page."),
  numberOfFollowers: integer('How many accounts follow the author.'),
  numberOfFollowing: integer('How many accounts the author follows.'),
  dateAccountCreated: date('When the account was made.'),
  location: text("The place that the author's profile names."),
  isVerified: flag('Whether the site has verified the account.'),
}) {}

export class SocialMediaPostMetadata extends SearchMetadata {}

export class SocialMediaPost extends defineItem({
  url: pageUrl,
  postId: text('The identifier that is unique within the site.'),
  text: text('What the post says.'),
  datePublished: date('When it was posted.'),
  hashtags: texts('Its hashtags.'),
  mediaUrls: many(Url, 'Its images, videos and other attachments.'),
  reactions: one(Reactions, 'How readers responded.'),
  author: one(SocialMediaPostAuthor, 'About the account that posted it.'),
  metadata: one(SocialMediaPostMetadata, 'About the extraction.'),
}) {}

export class Topic extends defineItem({ name: z.string().describe('The title of the topic.') }) {}

export class ForumThreadMetadata extends ListMetadata {}

export class ForumThread extends defineItem({
  url: pageUrl,
  threadId: text('The identifier that is unique within the site.'),
  topic: one(Topic, 'What the thread is about.'),
  posts: many(SocialMediaPost, 'The posts on this page, in the order shown.'),
  metadata: one(ForumThreadMetadata, 'About the extraction.'),
}) {}

/** Says what is wrong with a proxy's URL without quoting it, since it may hold a password. */
export function proxyUrlProblem(url: string): string | undefined {
  const [, rest] = /^(?:https?|socks5h?):\/\/(.*)$/is.exec(url) ?? [];
  // With digits before it, as in user:12#34@host, the URL is even valid, and names the host "user".
  const [bare] = /[#/?]/.exec(rest?.slice(0, rest.lastIndexOf('@') + 1) ?? '') ?? [];
  if (bare) return `A "${bare}" in a proxy's user name or password must be written as ${encodeURIComponent(bare)}`;
  if (rest !== undefined && URL.parse(url)?.hostname) return undefined;
  return 'Proxies must be URLs that begin with http://, https:// or socks5://';
}

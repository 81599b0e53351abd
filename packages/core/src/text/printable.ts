/** `://user:`, and then a password: one that a URL parser takes, or one typed with a bare `/`, `?` or `#` in it. */
const USER_INFO = /(:\/\/[^\s/:?#[]{0,256}):(?:[^\s/?#]{0,1024}|(?!\d{1,5}\b)[^\s@]{1,256})@/g;
const QUERY_SECRET = /([?&](?:password|passwd|pwd|(?:client_)?secret|access_token|api_?key)=)[^\s&#"']+/gi;

/** Text with the passwords of any URLs in it hidden. */
export function withoutPasswords(text: string): string {
  return text.replace(USER_INFO, '$1:***@').replace(QUERY_SECRET, '$1***');
}

/** Text that is safe to log: no passwords, and control codes spelled out. Line breaks and tabs stay. */
export function printable(text: string): string {
  return withoutPasswords(text).replace(
    /[^\P{Cc}\n\t]|[\u202a-\u202e\u2066-\u2069]/gu,
    (code) => `\\u${code.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

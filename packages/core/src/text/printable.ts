/** Text with the passwords of any URLs in it hidden. */
export function withoutPasswords(text: string): string {
  return text.replace(/(:\/\/[^\s/:@]{0,256}):[^\s/]{0,1024}@/g, '$1:***@');
}

/** Text that is safe to log: no passwords, and control codes spelled out. Line breaks and tabs stay. */
export function printable(text: string): string {
  return withoutPasswords(text).replace(
    /[^\P{Cc}\n\t]|[\u202a-\u202e\u2066-\u2069]/gu,
    (code) => `\\u${code.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

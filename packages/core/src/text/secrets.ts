import { withoutPasswords } from './printable.ts';

/** The last word of a name whose value is a credential: `password`, `apiKey`, `x-auth-token`, `Cookie`. */
const SECRET_NAME =
  /(password|passwd|passphrase|secret|token|apikey|authorization|credentials?|cookies?)$|(^|[^a-z])(pass|pwd?|auth|(api|access|secret|private)[^a-z]key|session[^a-z]?id)$/;

/** Whether an argument or setting looks like a credential, by its name or by a password in a URL, at any depth. */
export function holdsSecret(name: string, value: unknown): boolean {
  if (typeof value === 'object' && value) {
    return Object.entries(value).some(([key, part]) => holdsSecret(key, part) || holdsSecret(name, part));
  }
  if (typeof value !== 'string' || !value) return false;
  // Browser services take their key in the path or the query.
  if (name === 'browserUrl' && /:\/\/[^/?]*(?:\/.|\?)/.test(value)) return true;
  const words = name.replace(/([a-z])([A-Z])/g, '$1-$2').toLowerCase();
  return SECRET_NAME.test(words) || withoutPasswords(value) !== value || /^[^\s/:@]+:[^\s/]+@[\w.-]+:\d+$/.test(value);
}

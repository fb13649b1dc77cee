/** What the site reads from /settings.json. */
export interface SiteSettings {
  readonly region: string;
  readonly clientId: string;
  /** Where Cognito is. */
  readonly signIn: string;
}

/** The site runs only its own scripts, and talks only to its own address and to Cognito. */
export const contentSecurityPolicy = (...others: string[]): string =>
  `default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; connect-src ${["'self'", ...others].join(" ")}; base-uri 'none'; form-action 'none'; frame-ancestors 'none'`;

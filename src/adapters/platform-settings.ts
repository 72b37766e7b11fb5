export interface DiscordSettings {
  readonly token: string;
  /** Registers the commands for this server alone. */
  readonly guildId?: string;
  /** Selects HTTP mode; 64 hexadecimal digits. */
  readonly publicKey?: string;
  /** Ends in `/api`. */
  readonly apiUrl?: string;
  /** How long one API call may take. */
  readonly timeoutMs: number;
}

export interface SlackOAuthSettings {
  readonly clientId: string;
  readonly clientSecret: string;
  readonly databaseUrl: string;
  /** Encrypts the stored tokens. The first secret writes; the others still read. */
  readonly encryptionSecrets: readonly string[];
}

export interface SlackSettings {
  /** Exactly one of `botToken` and `oauth` is set. */
  readonly botToken?: string;
  readonly oauth?: SlackOAuthSettings;
  /** Selects Socket Mode; without it `signingSecret` is set. */
  readonly appToken?: string;
  readonly signingSecret?: string;
  /** Without a closing slash. */
  readonly publicUrl?: string;
  /** Seals chart and CSV addresses. The first secret seals; the others still open. Never empty. */
  readonly linkSecrets: readonly string[];
  /** Ends in `/api/`. */
  readonly apiUrl?: string;
  /** How long one API call may take. */
  readonly timeoutMs: number;
}

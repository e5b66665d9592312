title: {de: Auth.js, en: Auth.js}
tried: "@auth/express 0.12.3"
address:
  example: https://app.example.org/auth
  help:
    de: Die Adresse, unter der Auth.js in der App liegt. Meist endet sie auf /auth, bei Next.js auf /api/auth.
    en: The address that Auth.js is mounted at. It mostly ends in /auth, or in /api/auth with Next.js.

derived:
  # A bare host means the usual mount point.
  - name: mount
    from: "{{address}}"
    replace: {pattern: '^https?://[^/]+$', by: '$0/auth'}

client:
  identifier: authjs-app
  confidential: true
  redirect_uris: "{{mount}}/callback/foodsharing"
  scopes: [openid, profile, email]
  grant_types: [authorization_code, refresh_token]
  require_pkce: true
  # It takes the profile from the ID token.
  claims_in_id_token: true

snippets:
  - name: auth.config.js
    where:
      de: >-
        Die Konfiguration für Auth.js, etwa für ExpressAuth(config). Sie enthält Secrets: Halte sie aus dem Repository
        heraus, oder verschiebe beide in Umgebungsvariablen.
      en: >-
        The configuration for Auth.js, as in ExpressAuth(config). It holds secrets: keep it out of your repository, or
        move both into environment variables.
    quoting: json
    text: |
      export default {
        // Any random value will do.
        secret: {{random}},
        // The proxy in front of the app must set the Host header.
        trustHost: true,
        session: { maxAge: 24 * 60 * 60 },
        providers: [{
          id: "foodsharing",
          name: "foodsharing",
          type: "oidc",
          issuer: {{issuer}},
          clientId: {{identifier}},
          clientSecret: {{secret}},
          authorization: { params: { scope: {{scopes}} } },
          checks: ["pkce", "state", "nonce"],
        }],
        // Auth.js would make up a new user id at each login. This keeps the member's.
        callbacks: {
          jwt: ({ token, profile }) => (profile ? { ...token, sub: profile.sub } : token),
          session: ({ session, token }) => ({ ...session, user: { ...session.user, id: token.sub } }),
        },
      };

logout:
  de: >-
    Auth.js hat keinen Back-Channel-Logout und fragt nicht wieder nach. Sein Login gilt weiter, bis er einen Tag lang nicht
    benutzt wurde, auch wenn sich jemand hier ausloggt oder den Zugang verliert. signOut() loggt hier nicht aus.
  en: >-
    Auth.js has no back-channel logout, and does not ask again. Its login lasts until it has gone unused for a day, even
    if someone logs out here or loses access. signOut() does not log out here.

title: {de: Browser-App, en: Browser app}
tried: oidc-client-ts 3.5.0
address:
  example: https://app.example.org
  help:
    de: Die Adresse einer App, die ganz im Browser läuft.
    en: The address of an app that runs wholly in the browser.

client:
  identifier: browser-app
  confidential: false
  redirect_uris: "{{address}}/"
  post_logout_redirect_uris: "{{address}}/"
  scopes: [openid, profile, email]
  grant_types: [authorization_code, refresh_token]
  access_token_seconds: 300

snippets:
  - name: login.js
    where:
      de: >-
        Mit der Bibliothek oidc-client-ts. users.signinRedirect() loggt ein, users.getUser() liefert Profil und Tokens.
      en: >-
        With the library oidc-client-ts. users.signinRedirect() logs in, and users.getUser() gives the profile and tokens.
    quoting: json
    text: |
      import { UserManager } from "oidc-client-ts";

      export const users = new UserManager({
        authority: {{issuer}},
        client_id: {{identifier}},
        redirect_uri: {{first redirect_uris}},
        post_logout_redirect_uri: {{first post_logout_redirect_uris}},
        scope: {{scopes}},
      });

      // A refused refresh means that access has ended. Any other error is an outage.
      users.events.addSilentRenewError((failure) => {
        if (failure.error === "invalid_grant") users.removeUser();
      });

      if (new URLSearchParams(location.search).has("state")) {
        await users.signinCallback().catch(console.error);
        history.replaceState(null, "", location.pathname);
      }

logout:
  de: >-
    users.signoutRedirect() loggt auch hier aus. Wer sich hier ausloggt oder den Zugang verliert, wird beim nächsten
    Erneuern der Tokens aus der App ausgeloggt: nach dem Rezept binnen fünf Minuten.
  en: >-
    users.signoutRedirect() logs out here too. Whoever logs out here or loses access is logged out of the app when it next
    renews its tokens: within five minutes, by the recipe.

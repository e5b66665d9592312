title: {de: Handy-App, en: Phone app}
tried: AppAuth-JS 1.4.0
address:
  app_scheme: true
  example: org.example.app
  help:
    de: Das eigene Schema der App, am besten deine Domain rückwärts, oder gleich ihre ganze Redirect-URI.
    en: The app's own scheme, best your domain in reverse, or else its whole redirect URI.

client:
  identifier: phone-app
  confidential: false
  redirect_uris: "{{address}}"
  post_logout_redirect_uris: "{{address}}"
  scopes: [openid, profile, email]
  grant_types: [authorization_code, refresh_token]

snippets:
  - name: auth-config.json
    where:
      de: >-
        Die Werte für eine AppAuth-Bibliothek, die den Browser des Systems öffnet und PKCE nutzt. Melde das Schema im
        Manifest der App an, und speichere nach jedem Erneuern das neue Refresh-Token.
      en: >-
        The values for an AppAuth library, which opens the system's browser and uses PKCE. Declare the scheme in the app's
        manifest, and store the new refresh token after each refresh.
    quoting: json
    text: |
      {
        "issuer": {{issuer}},
        "client_id": {{identifier}},
        "redirect_uri": {{first redirect_uris}},
        "post_logout_redirect_uri": {{first post_logout_redirect_uris}},
        "scope": {{scopes}}
      }

logout:
  de: >-
    Zum Ausloggen widerruft die App ihr Refresh-Token. Wer sich im Browser des Handys hier ausloggt oder den Zugang
    verliert, bekommt beim nächsten Erneuern invalid_grant: Dann muss die App ihre Tokens verwerfen.
  en: >-
    To log out, the app revokes its refresh token. Whoever logs out here in the phone's browser, or loses access, gets
    invalid_grant at the next refresh: the app must then drop its tokens.

title: {de: Apache, en: Apache}
tried: [Apache 2.4.72, mod_auth_openidc 2.4.12.3]
address:
  example: https://example.org/intern
  help:
    de: Die Website oder der Ordner, den nur Mitglieder sehen sollen.
    en: The site or folder that only members are to see.

derived:
  # The module does not recognize its callback in a folder whose name is percent-encoded.
  - name: callback
    from: "{{address}}"
    replace: {pattern: '^(\w+://[^/]+).*', by: '$1/foodsharing-callback'}
  # With a closing slash, the folder's own address would be left open.
  - name: folder
    from: "{{path}}"
    replace: {pattern: '^$', by: /}

client:
  identifier: apache
  confidential: true
  redirect_uris: "{{callback}}"
  post_logout_redirect_uris: "{{address}}/"
  backchannel_logout_uri: "{{callback}}?logout=backchannel"
  scopes: [openid, profile, email, groups]
  grant_types: authorization_code
  require_pkce: true

snippets:
  - name: VirtualHost
    where:
      de: >-
        In den VirtualHost der Website, mit den Modulen auth_openidc (Debian: libapache2-mod-auth-openidc) und headers.
        Hinein kommen alle, die der Client zulässt. Für einen engeren Unterordner lege im Client eine Gruppe wie team an,
        und schreibe dort Require claim groups:team. Wer sie verliert, wird ausgeloggt.
      en: >-
        Into the site's VirtualHost, with the modules auth_openidc (Debian: libapache2-mod-auth-openidc) and headers.
        All whom the client admits get in. For a narrower subfolder, map a group such as team in the client, and write
        Require claim groups:team there. Whoever loses it is logged out.
    quoting: web_server
    text: |
      OIDCProviderMetadataURL {{issuer "/.well-known/openid-configuration"}}
      OIDCClientID {{identifier}}
      OIDCClientSecret {{secret}}
      OIDCRedirectURI {{first redirect_uris}}
      OIDCScope {{scopes}}
      OIDCPKCEMethod S256
      # Or the eighth login that is left unfinished in a browser gets 503.
      OIDCStateMaxNumberOfCookies 7 true
      # Any random value will do.
      OIDCCryptoPassphrase {{random}}
      # Only the id is stable: a member can change their name.
      OIDCRemoteUserClaim sub

      <Location {{folder}}>
        AuthType openid-connect
        Require valid-user
        # Or browsers may show pages from their cache after logout.
        Header set Cache-Control no-store
      </Location>

      # A logout notice has no claims, so no "Require claim" may hold here.
      <Location /foodsharing-callback>
        AuthType openid-connect
        Require valid-user
      </Location>

logout:
  de: >-
    Wer sich hier ausloggt oder den Zugang verliert, wird auch bei Apache ausgeloggt. Ein Link auf die Redirect-URI mit
    ?logout= und der URL-kodierten Adresse nach dem Logout loggt an beiden Stellen aus.
  en: >-
    Whoever logs out here or loses access is logged out of Apache too. A link to the redirect URI with ?logout= and the
    URL-encoded post-logout URI logs out of both.

title: {de: oauth2-proxy, en: oauth2-proxy}
tried: [oauth2-proxy 7.15.1, nginx 1.22.1]
address:
  example: https://tool.example.org
  help:
    de: Die öffentliche Adresse der App, die oauth2-proxy bewachen soll.
    en: The public address of the app that oauth2-proxy is to guard.

derived:
  # nginx matches the decoded path, and oauth2-proxy the encoded one.
  - name: encoded_path
    from: "{{address}}"
    replace: {pattern: '^\w+://[^/]+', by: ''}

client:
  identifier: oauth2-proxy
  confidential: true
  redirect_uris: "{{address}}/oauth2/callback"
  scopes: [openid, profile, email, groups]
  grant_types: [authorization_code, refresh_token]
  require_pkce: true
  username_style: id
  # It keeps its login until the tokens expire, even after a refresh was refused.
  access_token_seconds: 45
  # Its cookie holds the tokens, and must fit into nginx's 4 KB for headers.
  signing_alg: ES256
  claims_in_id_token: false

snippets:
  - name: oauth2-proxy.cfg
    where:
      de: >-
        Für oauth2-proxy --config. Trag bei upstreams ein, wo die App lauscht; sie darf nur über den Proxy erreichbar sein.
        Hat der Client eigene Gruppen, kommt nur hinein, wer in einer davon ist.
      en: >-
        For oauth2-proxy --config. Set upstreams to where the app listens; it must be reachable only through the proxy.
        If the client has mapped groups, only those in one of them get in.
    quoting: json
    text: |
      upstreams = ["http://127.0.0.1:3000"]
      http_address = "127.0.0.1:4180"
      proxy_prefix = {{encoded_path "/oauth2"}}

      provider = "oidc"
      oidc_issuer_url = {{issuer}}
      client_id = {{identifier}}
      client_secret = {{secret}}
      redirect_url = {{first redirect_uris}}
      scope = {{scopes}}
      code_challenge_method = "S256"
      skip_provider_button = true

      email_domains = ["*"]
      allowed_groups = [{{each group_names}}]

      # Any 32 random characters will do.
      cookie_secret = {{random}}
      # Shorter than the tokens last.
      cookie_refresh = "25s"
  - name: nginx
    where:
      de: In den server-Block der App, anstelle ihres eigenen proxy_pass.
      en: Into the app's server block, in the place of its own proxy_pass.
    quoting: web_server
    text: |
      location ^~ {{path "/"}} {
        proxy_pass http://127.0.0.1:4180;
        proxy_set_header Host $http_host;
      }

logout:
  de: >-
    oauth2-proxy fragt laufend bei uns nach. Wer sich hier ausloggt oder den Zugang verliert, ist draußen, sobald die
    Tokens ablaufen: nach dem Rezept binnen einer Minute. /oauth2/sign_out löscht nur das Cookie des Proxys.
  en: >-
    oauth2-proxy keeps asking us. Whoever logs out here or loses access is out as soon as the tokens expire: within a
    minute, by the recipe. /oauth2/sign_out clears only the proxy's cookie.

# Written from the source of user_oidc 8.10.1.
title: {de: Nextcloud, en: Nextcloud}
tried: []
address:
  example: https://cloud.example.org
  help:
    de: Die Adresse der Nextcloud, ohne /index.php.
    en: Nextcloud's address, without /index.php.

derived:
  - name: site
    from: "{{address}}"
    replace: {pattern: '(?<!/)/index\.php$', by: ''}

client:
  identifier: nextcloud
  name: Nextcloud
  confidential: true
  # With pretty URLs, and without.
  redirect_uris: ["{{site}}/apps/user_oidc/code", "{{site}}/index.php/apps/user_oidc/code"]
  post_logout_redirect_uris: "{{site}}/"
  backchannel_logout_uri: "{{site}}/index.php/apps/user_oidc/backchannel-logout/foodsharing"
  scopes: [openid, profile, email, groups]
  grant_types: [authorization_code, refresh_token]
  require_pkce: true
  # It reads only the ID token, and the user name becomes the account's id.
  claims_in_id_token: true
  username_style: id

snippets:
  - name: occ
    where:
      de: >-
        Im Ordner der Nextcloud als Benutzer des Webservers ausführen; sie muss über https laufen. Jeder Login ersetzt alle
        Gruppen des Kontos durch die des Clients, auch von Hand vergebene. Eine Gruppe namens admin macht zu Admins.
      en: >-
        Run this in Nextcloud's folder, as the web server's user; it must be served over https. Each login replaces all the
        account's groups with the client's, those given by hand too. A group named admin makes admins.
    quoting: shell
    text: |
      php occ app:enable user_oidc
      php occ user_oidc:provider foodsharing \
        --clientid={{identifier}} \
        --clientsecret={{secret}} \
        --discoveryuri={{issuer "/.well-known/openid-configuration"}} \
        --scope={{scopes}} \
        --unique-uid=0 --mapping-uid=preferred_username \
        --group-provisioning=1 --mapping-groups=groups \
        --send-id-token-hint=1

logout:
  de: >-
    Laut Quellcode loggt ein Logout in Nextcloud auch hier aus, und wer sich hier ausloggt oder den Zugang verliert, wird im
    Browser aus Nextcloud ausgeloggt. Sync-Apps haben eigene App-Passwörter, die weiter gelten: Sperre dann das Konto.
  en: >-
    By its source, logging out of Nextcloud logs out here too, and whoever logs out here or loses access is logged out of
    Nextcloud in the browser. Sync apps have app passwords of their own, which go on working: disable the account then.

title: {de: Gitea, en: Gitea}
tried: Gitea 1.25.5
address:
  example: https://git.example.org
  help:
    de: Giteas ROOT_URL.
    en: Gitea's ROOT_URL.

client:
  identifier: gitea
  name: Gitea
  confidential: true
  redirect_uris: "{{address}}/user/oauth2/foodsharing/callback"
  scopes: [openid, profile, email, groups]
  grant_types: [authorization_code, refresh_token]
  # It answers 500 to a name that it cannot fold into ASCII.
  username_style: ascii
  # One entry is NAME=CONDITION.
  group_mappings: [members=role-foodsharer, ambassadors=role-ambassador]

snippets:
  - name: app.ini
    where:
      de: Damit legt der erste Login das Konto an. Starte Gitea danach neu.
      en: With this, a first login makes the account. Restart Gitea afterwards.
    quoting: none
    text: |
      [oauth2_client]
      ENABLE_AUTO_REGISTRATION = true
      USERNAME = preferred_username
  - name: gitea admin auth
    where:
      de: >-
        Als Giteas Benutzer ausführen. Lege in Gitea die Organisation foodsharing mit den Teams members und ambassadors
        an: Jeder Login füllt sie aus den gleichnamigen Gruppen des Clients. Zum späteren Ändern ersetze add-oauth durch
        update-oauth --id mit der Nummer aus gitea admin auth list.
      en: >-
        Run this as Gitea's user. In Gitea, make the organization foodsharing with the teams members and ambassadors:
        each login fills them from the client's groups of the same names. To change it later, replace add-oauth by
        update-oauth --id with the number from gitea admin auth list.
    quoting: shell
    text: |
      gitea admin auth add-oauth --name foodsharing --provider openidConnect \
        --key {{identifier}} \
        --secret {{secret}} \
        --auto-discover-url {{issuer "/.well-known/openid-configuration"}} \
        --scopes {{scopes}} \
        --group-claim-name groups --group-team-map-removal \
        --group-team-map '{"members": {"foodsharing": ["members"]}, "ambassadors": {"foodsharing": ["ambassadors"]}}'

logout:
  de: >-
    Gitea hat keinen Back-Channel-Logout. Sein Login, SSH-Schlüssel und Zugriffstokens gelten weiter, wenn sich jemand hier
    ausloggt oder den Zugang verliert: Sperre dann das Konto in Gitea. Teams ändern sich beim nächsten Login.
  en: >-
    Gitea has no back-channel logout. Its login, SSH keys and access tokens go on working when someone logs out here or
    loses access: disable the account in Gitea then. Teams change at the next login.

title: {de: MediaWiki / BlueSpice, en: MediaWiki / BlueSpice}
tried: [MediaWiki 1.39.17, PluggableAuth 7.4.0, OpenIDConnect 8.3.0]
address:
  example: https://wiki.example.org
  help:
    de: Der Ordner mit index.php. Ohne Pfad gilt /w, wie bei BlueSpice. Liegt index.php ganz oben, hänge /index.php an.
    en: The folder of index.php. Without a path it is /w, as in BlueSpice. If index.php lies at the top, add /index.php.

# MediaWiki spells its addresses by its language and URL style. We know neither, so the usual
# spellings are all registered.
derived:
  - name: scripts
    from: "{{address}}"
    replace:
      - {pattern: '^https?://[^/]+$', by: '$0/w'}
      - {pattern: '(?<!/)/index\.php$', by: ''}
  # Short URLs lie beside the usual script path, not below it.
  - name: site
    from: "{{scripts}}"
    replace: {pattern: '(?<!/)/w$', by: ''}
  - name: style
    from:
      - "{{site}}/wiki/"
      - "{{scripts}}/index.php/"
      - "{{scripts}}/index.php?title="
      - "{{site}}/index.php/"
      - "{{site}}/index.php?title="
  - name: login_page
    from: ["Spezial:PluggableAuthLogin", "Special:PluggableAuthLogin"]
  # MediaWiki translates only the namespace of the logout page that the settings name.
  - name: logout_page
    from: ["Spezial:UserLogout", "Special:UserLogout", Hauptseite, Main_Page]

client:
  identifier: wiki
  name: Wiki
  confidential: true
  redirect_uris: "{{style}}{{login_page}}"
  post_logout_redirect_uris: "{{style}}{{logout_page}}"
  backchannel_logout_uri: "{{scripts}}/rest.php/pluggableauth/v1/logout"
  scopes: [openid, profile, email, regions]
  grant_types: [authorization_code, refresh_token]
  require_pkce: true
  # Its group sync never reads userinfo.
  claims_in_id_token: true
  # Its library cannot check ES256.
  signing_alg: RS256

snippets:
  - name: foodsharing-login.php
    where:
      de: >-
        Installiere die Erweiterungen PluggableAuth und OpenIDConnect. Lege diese Datei neben LocalSettings.php, ergänze dort
        require_once __DIR__ . '/foodsharing-login.php'; und führe php maintenance/update.php aus.
      en: >-
        Install the extensions PluggableAuth and OpenIDConnect. Put this file beside LocalSettings.php, add
        require_once __DIR__ . '/foodsharing-login.php'; there, and run php maintenance/update.php.
    quoting: php
    text: |
      <?php
      // Signs members in to MediaWiki or BlueSpice with their foodsharing account.
      // Put settings of your own into LocalSettings.php, below the line that loads this file.

      wfLoadExtension( 'PluggableAuth' );
      wfLoadExtension( 'OpenIDConnect' );

      // A member's first login makes their wiki account.
      $wgGroupPermissions['*']['autocreateaccount'] = true;

      $wgPluggableAuth_Config['foodsharing'] = [
      	'plugin' => 'OpenIDConnect',
      	'data' => [
      		'providerURL' => {{issuer}},
      		'clientID' => {{identifier}},
      		'clientsecret' => {{secret}},
      		'scope' => [ {{each scopes}} ],
      		'codeChallengeMethod' => 'S256',
      	],
      	// Each login sets groups such as region-741 and ambassador-741, and leaves all others alone.
      	'groupsyncs' => [
      		[ 'type' => 'syncall', 'groupAttributeName' => 'region_ids', 'filterPrefix' => 'region-' ],
      		[ 'type' => 'syncall', 'groupAttributeName' => 'region_ambassador', 'filterPrefix' => 'ambassador-' ],
      	],
      ];

      // Logging out of the wiki also logs out of the OAuth server. That returns only to a registered
      // address, so the way back leads to the logout page instead of the page last read.
      $wgOpenIDConnect_SingleLogout = true;
      $wgHooks['UserLogout'][] = static function ( $user ) {
      	$user->getRequest()->setVal( 'returnto', 'Special:UserLogout' );
      };

logout:
  de: >-
    Wer sich im Wiki ausloggt, ist auch hier ausgeloggt. Wer sich hier ausloggt oder den Zugang verliert, wird in allen
    Browsern aus dem Wiki ausgeloggt, ab PluggableAuth 7.4.0 und OpenIDConnect 8.3.0.
  en: >-
    Logging out of the wiki logs out here too. Whoever logs out here or loses access is logged out of the wiki in all
    browsers, from PluggableAuth 7.4.0 and OpenIDConnect 8.3.0 on.

<?php
// Signs members in to MediaWiki or BlueSpice with their foodsharing account.
// The OAuth server writes this file at each start, and keeps only the secret. Put settings of your
// own into LocalSettings.php, below the line that loads this file.
// Written for: {{wiki}}

wfLoadExtension( 'PluggableAuth' );
wfLoadExtension( 'OpenIDConnect' );

// A member's first login makes their wiki account.
$wgGroupPermissions['*']['autocreateaccount'] = true;

$wgPluggableAuth_Config['foodsharing'] = [
	'plugin' => 'OpenIDConnect',
	'data' => [
		'providerURL' => {{issuer}},
		'clientID' => {{client}},
		'clientsecret' => {{secret}},
		'scope' => [ 'openid', 'profile', 'email', 'regions' ],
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

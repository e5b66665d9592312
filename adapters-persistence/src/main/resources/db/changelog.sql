--liquibase formatted sql

-- Never edit a released changeset: add one at the end. MariaDB cannot roll DDL back, so each holds
-- one statement that is safe to run twice.
-- Times are milliseconds since 1970 (UTC). Lists are words with spaces between them.

-- Liquibase's own table has no primary key, and Galera needs one.
--changeset oauth:changelog-key
ALTER TABLE oidc_changelog ADD PRIMARY KEY IF NOT EXISTS (id);

--changeset oauth:client
CREATE TABLE IF NOT EXISTS oidc_client (
  id VARCHAR(100) NOT NULL PRIMARY KEY,
  folded_id VARCHAR(200) NOT NULL UNIQUE,
  name VARCHAR(190) NOT NULL,
  active BOOLEAN NOT NULL,
  secret_digest BINARY(32),
  previous_secret_digest BINARY(32),
  previous_secret_until BIGINT,
  redirect_uris MEDIUMTEXT NOT NULL,
  scopes VARCHAR(255) NOT NULL,
  grant_types VARCHAR(255) NOT NULL,
  region_ids TEXT NOT NULL,
  include_subregions BOOLEAN NOT NULL,
  ambassadors_only BOOLEAN NOT NULL,
  options VARCHAR(255) NOT NULL,
  post_logout_uris MEDIUMTEXT NOT NULL,
  backchannel_uri TEXT,
  revision INT NOT NULL,
  changed_by INT UNSIGNED,
  created_at BIGINT NOT NULL,
  updated_at BIGINT NOT NULL
) ENGINE InnoDB CHARSET utf8mb4 COLLATE utf8mb4_nopad_bin;

--changeset oauth:login
CREATE TABLE IF NOT EXISTS oidc_login (
  session_id BINARY(16) NOT NULL PRIMARY KEY,
  cookie_digest BINARY(32) NOT NULL UNIQUE,
  member_id INT UNSIGNED NOT NULL,
  authenticated_at BIGINT NOT NULL,
  password_stamp BINARY(32) NOT NULL,
  form_token BINARY(32) NOT NULL,
  expires_at BIGINT NOT NULL,
  KEY by_member (member_id)
) ENGINE InnoDB CHARSET utf8mb4 COLLATE utf8mb4_nopad_bin;

--changeset oauth:consent
CREATE TABLE IF NOT EXISTS oidc_consent (
  member_id INT UNSIGNED NOT NULL,
  client_id VARCHAR(100) NOT NULL,
  scopes VARCHAR(255) NOT NULL,
  since BIGINT NOT NULL,
  PRIMARY KEY (member_id, client_id),
  CONSTRAINT oidc_consent_client FOREIGN KEY (client_id) REFERENCES oidc_client (id) ON DELETE CASCADE
) ENGINE InnoDB CHARSET utf8mb4 COLLATE utf8mb4_nopad_bin;

-- No index holds a column that a refresh changes, so a refresh writes one row and nothing else.
--changeset oauth:grant
CREATE TABLE IF NOT EXISTS oidc_grant (
  id BINARY(16) NOT NULL PRIMARY KEY,
  client_id VARCHAR(100) NOT NULL,
  member_id INT UNSIGNED NOT NULL,
  session_id BINARY(16) NOT NULL,
  authenticated_at BIGINT NOT NULL,
  password_stamp BINARY(32) NOT NULL,
  scopes VARCHAR(255) NOT NULL,
  code_digest BINARY(32) NOT NULL,
  redirect_uri TEXT NOT NULL,
  challenge_method VARCHAR(10),
  challenge VARCHAR(128),
  nonce VARCHAR(512),
  wants_acr BOOLEAN NOT NULL,
  secret BINARY(32) NOT NULL,
  created_at BIGINT NOT NULL,
  generation BIGINT NOT NULL,
  rotations TEXT NOT NULL,
  last_used_at BIGINT NOT NULL,
  expires_at BIGINT NOT NULL,
  ending VARCHAR(40),
  KEY by_member (member_id),
  KEY by_client (client_id),
  CONSTRAINT oidc_grant_client FOREIGN KEY (client_id) REFERENCES oidc_client (id) ON DELETE CASCADE
) ENGINE InnoDB CHARSET utf8mb4 COLLATE utf8mb4_nopad_bin;

--changeset oauth:signing-key
CREATE TABLE IF NOT EXISTS oidc_signing_key (
  id VARCHAR(43) NOT NULL PRIMARY KEY,
  public_key BLOB NOT NULL,
  needed_until BIGINT NOT NULL
) ENGINE InnoDB CHARSET utf8mb4 COLLATE utf8mb4_nopad_bin;

-- One row: the digest of the encryption key that this database is used with.
--changeset oauth:encryption-key
CREATE TABLE IF NOT EXISTS oidc_encryption_key (
  id TINYINT NOT NULL PRIMARY KEY,
  fingerprint BINARY(32) NOT NULL
) ENGINE InnoDB CHARSET utf8mb4 COLLATE utf8mb4_nopad_bin;

-- No foreign key: history outlives its client. Changes are JSON.
--changeset oauth:client-history
CREATE TABLE IF NOT EXISTS oidc_client_history (
  id BIGINT NOT NULL AUTO_INCREMENT PRIMARY KEY,
  client_id VARCHAR(100) NOT NULL,
  at BIGINT NOT NULL,
  member_id INT UNSIGNED,
  event VARCHAR(20) NOT NULL,
  changes MEDIUMTEXT NOT NULL,
  KEY by_client (client_id)
) ENGINE InnoDB CHARSET utf8mb4 COLLATE utf8mb4_nopad_bin;

-- No foreign key: a deleted client still hears of its logouts.
--changeset oauth:logout-outbox
CREATE TABLE IF NOT EXISTS oidc_logout_outbox (
  id BINARY(16) NOT NULL PRIMARY KEY,
  client_id VARCHAR(100) NOT NULL,
  uri TEXT NOT NULL,
  member_id INT UNSIGNED NOT NULL,
  session_id BINARY(16) NOT NULL,
  created_at BIGINT NOT NULL,
  attempts INT NOT NULL,
  due_at BIGINT,
  last_failure VARCHAR(100),
  KEY due (client_id, due_at)
) ENGINE InnoDB CHARSET utf8mb4 COLLATE utf8mb4_nopad_bin;

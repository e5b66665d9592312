-- The PHP server's tables, with the columns that the import reads.
CREATE TABLE oauth_clients (
  identifier VARCHAR(100) PRIMARY KEY, name VARCHAR(190) NOT NULL DEFAULT 'Old app',
  confidential BOOLEAN NOT NULL DEFAULT 1, active BOOLEAN NOT NULL DEFAULT 1, secret_hash VARCHAR(255),
  redirect_uris TEXT NOT NULL DEFAULT '["https:\\/\\/app.example.org\\/callback"]',
  scopes TEXT NOT NULL DEFAULT '["openid","profile","email"]', required_region_ids TEXT,
  changed_by INT NOT NULL DEFAULT 0, created_at DATETIME NOT NULL DEFAULT '2025-07-01 12:00:00'
) COLLATE utf8mb4_unicode_ci;

CREATE TABLE oauth_user_consents (
  id INT AUTO_INCREMENT PRIMARY KEY, user_id INT NOT NULL, client_identifier VARCHAR(100) NOT NULL,
  scopes TEXT NOT NULL DEFAULT '["openid","profile","email"]', revoked_at DATETIME,
  created_at DATETIME NOT NULL DEFAULT '2025-07-01 12:00:00'
) COLLATE utf8mb4_unicode_ci;

CREATE TABLE oauth_refresh_tokens (
  identifier VARCHAR(100) PRIMARY KEY, revoked BOOLEAN NOT NULL DEFAULT 0,
  expires_at DATETIME NOT NULL DEFAULT '2037-01-01 01:00:00'
) COLLATE utf8mb4_unicode_ci;

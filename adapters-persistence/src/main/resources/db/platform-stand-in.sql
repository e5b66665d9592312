-- Stands in for the platform in the demo and in tests: its tables, with the columns that we use.

CREATE TABLE IF NOT EXISTS fs_foodsaver (
  id INT UNSIGNED NOT NULL,
  email VARCHAR(120),
  password VARCHAR(100),
  active TINYINT UNSIGNED NOT NULL DEFAULT 0,
  deleted_at DATETIME,
  totp_secret VARCHAR(40),
  backup_codes LONGTEXT,
  rolle TINYINT NOT NULL DEFAULT 0,
  name VARCHAR(120),
  nachname VARCHAR(120),
  photo VARCHAR(50),
  PRIMARY KEY (id),
  UNIQUE (email)
) COLLATE utf8mb4_unicode_ci;

CREATE TABLE IF NOT EXISTS fs_bezirk (
  id INT UNSIGNED NOT NULL,
  parent_id INT UNSIGNED,
  name VARCHAR(50),
  type TINYINT NOT NULL DEFAULT 1,
  PRIMARY KEY (id)
) COLLATE utf8mb4_unicode_ci;

CREATE TABLE IF NOT EXISTS fs_foodsaver_has_bezirk (
  foodsaver_id INT UNSIGNED, bezirk_id INT UNSIGNED, active INT UNSIGNED,
  PRIMARY KEY (foodsaver_id, bezirk_id)
);

CREATE TABLE IF NOT EXISTS fs_botschafter (
  foodsaver_id INT UNSIGNED, bezirk_id INT UNSIGNED,
  PRIMARY KEY (foodsaver_id, bezirk_id)
);

CREATE TABLE IF NOT EXISTS fs_email_blacklist (email VARCHAR(255) NOT NULL) COLLATE utf8mb4_unicode_ci;

package network.foodsharing.oauth.bootstrap.bench.rig;

import java.util.List;

/**
 * The platform's tables with their real widths and keys. None has a key that starts with a region.
 */
final class PlatformSchema {
  static final List<String> TABLES =
      List.of(
          """
          CREATE TABLE fs_foodsaver (
            id INT UNSIGNED NOT NULL, email VARCHAR(120), password VARCHAR(100),
            name VARCHAR(120), nachname VARCHAR(120), photo VARCHAR(50),
            active TINYINT UNSIGNED NOT NULL DEFAULT 0, rolle TINYINT NOT NULL DEFAULT 0,
            deleted_at DATETIME, totp_secret VARCHAR(40), backup_codes LONGTEXT,
            PRIMARY KEY (id), UNIQUE KEY (email)
          ) COLLATE utf8mb4_unicode_ci
          """,
          """
          CREATE TABLE fs_bezirk (
            id INT UNSIGNED NOT NULL, parent_id INT UNSIGNED, type TINYINT NOT NULL DEFAULT 1,
            name VARCHAR(50), PRIMARY KEY (id)
          ) COLLATE utf8mb4_unicode_ci
          """,
          """
          CREATE TABLE fs_foodsaver_has_bezirk (
            foodsaver_id INT UNSIGNED, bezirk_id INT UNSIGNED, active INT UNSIGNED,
            PRIMARY KEY (foodsaver_id, bezirk_id))
          """,
          """
          CREATE TABLE fs_botschafter (
            foodsaver_id INT UNSIGNED, bezirk_id INT UNSIGNED, PRIMARY KEY (foodsaver_id, bezirk_id))
          """,
          "CREATE TABLE fs_email_blacklist (email VARCHAR(255) NOT NULL) COLLATE utf8mb4_unicode_ci");

  private PlatformSchema() {}
}

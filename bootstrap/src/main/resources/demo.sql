-- The demo's regions and members. Every password is "foodsharing", hashed as the platform does it.

INSERT IGNORE INTO fs_bezirk (id, parent_id, name, type) VALUES
  (0, NULL, 'foodsharing', 1),
  (2, 0, 'Deutschland', 1),
  (741, 2, 'Köln', 1),
  (1566, 741, 'Köln-Nippes', 1),
  (1567, 741, 'Köln-Ehrenfeld', 1),
  (1568, 741, 'Innenstadt', 1),
  (1600, 741, 'AG Fairteiler', 7),
  (800, 2, 'Hamburg', 1),
  (801, 800, 'Innenstadt', 1);

SET @hash = '$argon2i$v=19$m=65536,t=4,p=1$OUptVEFhWnVhNWovb012VQ$Y4Znd+GGRJtHL+4dix0Yzh+uNndGkjMCl9jKg0ZyD8Q';

INSERT IGNORE INTO fs_foodsaver (id, name, nachname, email, password, photo, rolle, active) VALUES
  (1, 'Orga', 'Demo', 'orga@example.org', @hash, '', 4, 1),
  (12345, 'Max', 'Mustermann', 'max@example.org', @hash, '12345.jpg', 3, 1),
  (23456, 'Erika', 'Musterfrau', 'erika@example.org', @hash, '', 1, 1);

INSERT IGNORE INTO fs_foodsaver_has_bezirk (foodsaver_id, bezirk_id, active) VALUES
  (12345, 741, 1), (12345, 1567, 1), (12345, 1566, 1),
  (23456, 741, 1), (23456, 1567, 0);

INSERT IGNORE INTO fs_botschafter (foodsaver_id, bezirk_id) VALUES (12345, 1567);

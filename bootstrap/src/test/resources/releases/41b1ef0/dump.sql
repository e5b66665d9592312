/*M!999999\- enable the sandbox mode */ 

/*!40101 SET @OLD_CHARACTER_SET_CLIENT=@@CHARACTER_SET_CLIENT */;
/*!40101 SET @OLD_CHARACTER_SET_RESULTS=@@CHARACTER_SET_RESULTS */;
/*!40101 SET @OLD_COLLATION_CONNECTION=@@COLLATION_CONNECTION */;
/*!40101 SET NAMES utf8mb4 */;
/*!40103 SET @OLD_TIME_ZONE=@@TIME_ZONE */;
/*!40103 SET TIME_ZONE='+00:00' */;
/*!40014 SET @OLD_UNIQUE_CHECKS=@@UNIQUE_CHECKS, UNIQUE_CHECKS=0 */;
/*!40014 SET @OLD_FOREIGN_KEY_CHECKS=@@FOREIGN_KEY_CHECKS, FOREIGN_KEY_CHECKS=0 */;
/*!40101 SET @OLD_SQL_MODE=@@SQL_MODE, SQL_MODE='NO_AUTO_VALUE_ON_ZERO' */;
/*M!100616 SET @OLD_NOTE_VERBOSITY=@@NOTE_VERBOSITY, NOTE_VERBOSITY=0 */;
DROP TABLE IF EXISTS `fs_bezirk`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `fs_bezirk` (
  `id` int(10) unsigned NOT NULL,
  `parent_id` int(10) unsigned DEFAULT NULL,
  `name` varchar(50) DEFAULT NULL,
  `type` tinyint(4) NOT NULL DEFAULT 1,
  PRIMARY KEY (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_unicode_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

INSERT INTO `fs_bezirk` VALUES
(741,NULL,'Köln',1),
(1567,741,'Ehrenfeld',1);
DROP TABLE IF EXISTS `fs_botschafter`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `fs_botschafter` (
  `foodsaver_id` int(10) unsigned NOT NULL,
  `bezirk_id` int(10) unsigned NOT NULL,
  PRIMARY KEY (`foodsaver_id`,`bezirk_id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

DROP TABLE IF EXISTS `fs_email_blacklist`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `fs_email_blacklist` (
  `email` varchar(255) NOT NULL
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_unicode_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

DROP TABLE IF EXISTS `fs_foodsaver`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `fs_foodsaver` (
  `id` int(10) unsigned NOT NULL,
  `email` varchar(120) DEFAULT NULL,
  `password` varchar(100) DEFAULT NULL,
  `active` tinyint(3) unsigned NOT NULL DEFAULT 0,
  `deleted_at` datetime DEFAULT NULL,
  `totp_secret` varchar(40) DEFAULT NULL,
  `backup_codes` longtext DEFAULT NULL,
  `rolle` tinyint(4) NOT NULL DEFAULT 0,
  `name` varchar(120) DEFAULT NULL,
  `nachname` varchar(120) DEFAULT NULL,
  `photo` varchar(50) DEFAULT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `email` (`email`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_unicode_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

INSERT INTO `fs_foodsaver` VALUES
(12345,'member12345@example.org','$argon2i$v=19$m=64,t=1,p=1$QnBVanY4T2NUa245eGlmUQ$eGz8lD97Kzics+aOFB3zE7kOFUXngxHxhNb8JTlwUYw',1,NULL,NULL,NULL,1,'Test','Member',NULL),
(100001,'member100001@example.org','$argon2i$v=19$m=64,t=1,p=1$QnBVanY4T2NUa245eGlmUQ$eGz8lD97Kzics+aOFB3zE7kOFUXngxHxhNb8JTlwUYw',1,NULL,NULL,NULL,1,'Test','Member',NULL),
(100002,'member100002@example.org','$argon2i$v=19$m=64,t=1,p=1$QnBVanY4T2NUa245eGlmUQ$eGz8lD97Kzics+aOFB3zE7kOFUXngxHxhNb8JTlwUYw',1,NULL,NULL,NULL,1,'Test','Member',NULL),
(100004,'member100004@example.org','$argon2i$v=19$m=64,t=1,p=1$QnBVanY4T2NUa245eGlmUQ$eGz8lD97Kzics+aOFB3zE7kOFUXngxHxhNb8JTlwUYw',1,NULL,NULL,NULL,1,'Test','Member',NULL),
(100005,'member100005@example.org','$argon2i$v=19$m=64,t=1,p=1$QnBVanY4T2NUa245eGlmUQ$eGz8lD97Kzics+aOFB3zE7kOFUXngxHxhNb8JTlwUYw',1,NULL,NULL,NULL,1,'Test','Member',NULL),
(100006,'member100006@example.org','$argon2i$v=19$m=64,t=1,p=1$QnBVanY4T2NUa245eGlmUQ$eGz8lD97Kzics+aOFB3zE7kOFUXngxHxhNb8JTlwUYw',1,NULL,NULL,NULL,1,'Test','Member',NULL),
(100007,'member100007@example.org','$argon2i$v=19$m=64,t=1,p=1$QnBVanY4T2NUa245eGlmUQ$eGz8lD97Kzics+aOFB3zE7kOFUXngxHxhNb8JTlwUYw',1,NULL,NULL,NULL,1,'Test','Member',NULL),
(100008,'member100008@example.org','$argon2i$v=19$m=64,t=1,p=1$QnBVanY4T2NUa245eGlmUQ$eGz8lD97Kzics+aOFB3zE7kOFUXngxHxhNb8JTlwUYw',1,NULL,NULL,NULL,1,'Test','Member',NULL),
(100009,'member100009@example.org','$argon2i$v=19$m=64,t=1,p=1$QnBVanY4T2NUa245eGlmUQ$eGz8lD97Kzics+aOFB3zE7kOFUXngxHxhNb8JTlwUYw',1,NULL,NULL,NULL,1,'Test','Member',NULL),
(100010,'member100010@example.org','$argon2i$v=19$m=64,t=1,p=1$QnBVanY4T2NUa245eGlmUQ$eGz8lD97Kzics+aOFB3zE7kOFUXngxHxhNb8JTlwUYw',1,NULL,NULL,NULL,1,'Test','Member',NULL),
(100011,'member100011@example.org','$argon2i$v=19$m=64,t=1,p=1$QnBVanY4T2NUa245eGlmUQ$eGz8lD97Kzics+aOFB3zE7kOFUXngxHxhNb8JTlwUYw',1,NULL,NULL,NULL,1,'Test','Member',NULL),
(100012,'member100012@example.org','$argon2i$v=19$m=64,t=1,p=1$QnBVanY4T2NUa245eGlmUQ$eGz8lD97Kzics+aOFB3zE7kOFUXngxHxhNb8JTlwUYw',1,NULL,NULL,NULL,1,'Test','Member',NULL),
(100013,'member100013@example.org','$argon2i$v=19$m=64,t=1,p=1$QnBVanY4T2NUa245eGlmUQ$eGz8lD97Kzics+aOFB3zE7kOFUXngxHxhNb8JTlwUYw',1,NULL,NULL,NULL,1,'Test','Member',NULL),
(100014,'member100014@example.org','$argon2i$v=19$m=64,t=1,p=1$QnBVanY4T2NUa245eGlmUQ$eGz8lD97Kzics+aOFB3zE7kOFUXngxHxhNb8JTlwUYw',1,NULL,NULL,NULL,1,'Test','Member',NULL),
(100015,'member100015@example.org','$argon2i$v=19$m=64,t=1,p=1$QnBVanY4T2NUa245eGlmUQ$eGz8lD97Kzics+aOFB3zE7kOFUXngxHxhNb8JTlwUYw',1,NULL,NULL,NULL,1,'Test','Member',NULL),
(100016,'member100016@example.org','$argon2i$v=19$m=64,t=1,p=1$QnBVanY4T2NUa245eGlmUQ$eGz8lD97Kzics+aOFB3zE7kOFUXngxHxhNb8JTlwUYw',1,NULL,NULL,NULL,1,'Test','Member',NULL),
(100017,'member100017@example.org','$argon2i$v=19$m=64,t=1,p=1$QnBVanY4T2NUa245eGlmUQ$eGz8lD97Kzics+aOFB3zE7kOFUXngxHxhNb8JTlwUYw',1,NULL,NULL,NULL,1,'Test','Member',NULL),
(100018,'member100018@example.org','$argon2i$v=19$m=64,t=1,p=1$QnBVanY4T2NUa245eGlmUQ$eGz8lD97Kzics+aOFB3zE7kOFUXngxHxhNb8JTlwUYw',1,NULL,NULL,NULL,1,'Test','Member',NULL),
(100019,'member100019@example.org','$argon2i$v=19$m=64,t=1,p=1$QnBVanY4T2NUa245eGlmUQ$eGz8lD97Kzics+aOFB3zE7kOFUXngxHxhNb8JTlwUYw',1,NULL,NULL,NULL,1,'Test','Member',NULL),
(100020,'member100020@example.org','$argon2i$v=19$m=64,t=1,p=1$QnBVanY4T2NUa245eGlmUQ$eGz8lD97Kzics+aOFB3zE7kOFUXngxHxhNb8JTlwUYw',1,NULL,NULL,NULL,1,'Test','Member',NULL),
(100021,'member100021@example.org','$argon2i$v=19$m=64,t=1,p=1$QnBVanY4T2NUa245eGlmUQ$eGz8lD97Kzics+aOFB3zE7kOFUXngxHxhNb8JTlwUYw',1,NULL,NULL,NULL,1,'Test','Member',NULL),
(100022,'member100022@example.org','$argon2i$v=19$m=64,t=1,p=1$QnBVanY4T2NUa245eGlmUQ$eGz8lD97Kzics+aOFB3zE7kOFUXngxHxhNb8JTlwUYw',1,NULL,NULL,NULL,1,'Test','Member',NULL),
(100023,'member100023@example.org','$argon2i$v=19$m=64,t=1,p=1$QnBVanY4T2NUa245eGlmUQ$eGz8lD97Kzics+aOFB3zE7kOFUXngxHxhNb8JTlwUYw',1,NULL,NULL,NULL,1,'Test','Member',NULL),
(100024,'member100024@example.org','$argon2i$v=19$m=64,t=1,p=1$QnBVanY4T2NUa245eGlmUQ$eGz8lD97Kzics+aOFB3zE7kOFUXngxHxhNb8JTlwUYw',1,NULL,NULL,NULL,1,'Test','Member',NULL),
(100025,'member100025@example.org','$argon2i$v=19$m=64,t=1,p=1$QnBVanY4T2NUa245eGlmUQ$eGz8lD97Kzics+aOFB3zE7kOFUXngxHxhNb8JTlwUYw',1,NULL,NULL,NULL,4,'Test','Member',NULL),
(100026,'member100026@example.org','$argon2i$v=19$m=64,t=1,p=1$QnBVanY4T2NUa245eGlmUQ$eGz8lD97Kzics+aOFB3zE7kOFUXngxHxhNb8JTlwUYw',1,NULL,'GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ','[\"AAAA-1111-AAAA\"]',1,'Test','Member',NULL),
(100027,'member100027@example.org','$argon2i$v=19$m=64,t=1,p=1$QnBVanY4T2NUa245eGlmUQ$eGz8lD97Kzics+aOFB3zE7kOFUXngxHxhNb8JTlwUYw',1,NULL,NULL,NULL,1,'Test','Member',NULL),
(100028,'member100028@example.org','$argon2i$v=19$m=64,t=1,p=1$QnBVanY4T2NUa245eGlmUQ$eGz8lD97Kzics+aOFB3zE7kOFUXngxHxhNb8JTlwUYw',1,NULL,NULL,NULL,1,'Test','Member',NULL),
(100029,'member100029@example.org','$argon2i$v=19$m=64,t=1,p=1$QnBVanY4T2NUa245eGlmUQ$eGz8lD97Kzics+aOFB3zE7kOFUXngxHxhNb8JTlwUYw',1,NULL,NULL,NULL,1,'Test','Member',NULL);
DROP TABLE IF EXISTS `fs_foodsaver_has_bezirk`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `fs_foodsaver_has_bezirk` (
  `foodsaver_id` int(10) unsigned NOT NULL,
  `bezirk_id` int(10) unsigned NOT NULL,
  `active` int(10) unsigned DEFAULT NULL,
  PRIMARY KEY (`foodsaver_id`,`bezirk_id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

INSERT INTO `fs_foodsaver_has_bezirk` VALUES
(100001,1567,1),
(100002,1567,1),
(100006,1567,1),
(100007,1567,1),
(100008,1567,1),
(100009,1567,1),
(100010,1567,1),
(100011,1567,1),
(100012,1567,1),
(100013,1567,1),
(100014,1567,1),
(100015,1567,1),
(100016,1567,1),
(100017,1567,1),
(100018,1567,1),
(100019,1567,1),
(100020,1567,1),
(100021,1567,1),
(100022,1567,1),
(100023,1567,1),
(100024,1567,1),
(100026,1567,1),
(100027,1567,1),
(100028,1567,1),
(100029,1567,1);
DROP TABLE IF EXISTS `oauth_clients`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `oauth_clients` (
  `identifier` varchar(100) NOT NULL,
  `name` varchar(190) NOT NULL DEFAULT 'Old app',
  `confidential` tinyint(1) NOT NULL DEFAULT 1,
  `active` tinyint(1) NOT NULL DEFAULT 1,
  `secret_hash` varchar(255) DEFAULT NULL,
  `redirect_uris` text NOT NULL DEFAULT '["https:\\/\\/app.example.org\\/callback"]',
  `scopes` text NOT NULL DEFAULT '["openid","profile","email"]',
  `required_region_ids` text DEFAULT NULL,
  `changed_by` int(11) NOT NULL DEFAULT 0,
  `created_at` datetime NOT NULL DEFAULT '2025-07-01 12:00:00',
  PRIMARY KEY (`identifier`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_unicode_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

INSERT INTO `oauth_clients` VALUES
('bluespice-wiki','Old app',1,1,'$2y$10$iQgjgrXTL63858ZI7KMS1.mC8nS887KPzcCfxCBDdBP8mcDfEUKAy','[\"https:\\/\\/app.example.org\\/callback\"]','[\"openid\",\"profile\",\"email\"]',NULL,0,'2025-07-01 12:00:00'),
('old-forum','Old app',1,1,'$2y$10$iQgjgrXTL63858ZI7KMS1.mC8nS887KPzcCfxCBDdBP8mcDfEUKAy','[\"https:\\/\\/app.example.org\\/callback\"]','[\"openid\",\"profile\",\"email\"]',NULL,0,'2025-07-01 12:00:00');
DROP TABLE IF EXISTS `oauth_refresh_tokens`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `oauth_refresh_tokens` (
  `identifier` varchar(100) NOT NULL,
  `revoked` tinyint(1) NOT NULL DEFAULT 0,
  `expires_at` datetime NOT NULL DEFAULT '2037-01-01 01:00:00',
  PRIMARY KEY (`identifier`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_unicode_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

INSERT INTO `oauth_refresh_tokens` VALUES
('56dba3d1dc75ac12ba9d6b3a55ee7f8c6474cc9024ae7c281e83a2f1daa9198ac3ef8fbe0f00fd1e',0,'2037-01-01 01:00:00'),
('disconnected',0,'2037-01-01 01:00:00'),
('ff4a2998896070e379b32f45e6ae3c3948d8993192ecd46c94d97cc3db71b583d31a9805aa8c61c5',0,'2037-01-01 01:00:00'),
('revoked',0,'2037-01-01 01:00:00'),
('signed out',0,'2037-01-01 01:00:00');
DROP TABLE IF EXISTS `oauth_user_consents`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `oauth_user_consents` (
  `id` int(11) NOT NULL AUTO_INCREMENT,
  `user_id` int(11) NOT NULL,
  `client_identifier` varchar(100) NOT NULL,
  `scopes` text NOT NULL DEFAULT '["openid","profile","email"]',
  `revoked_at` datetime DEFAULT NULL,
  `created_at` datetime NOT NULL DEFAULT '2025-07-01 12:00:00',
  PRIMARY KEY (`id`)
) ENGINE=InnoDB AUTO_INCREMENT=3 DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_unicode_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

INSERT INTO `oauth_user_consents` VALUES
(1,12345,'bluespice-wiki','[\"openid\",\"profile\",\"email\"]',NULL,'2025-07-01 12:00:00'),
(2,100004,'bluespice-wiki','[\"openid\",\"profile\",\"email\"]',NULL,'2025-07-01 12:00:00');
DROP TABLE IF EXISTS `oidc_attempt`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `oidc_attempt` (
  `subject` binary(32) NOT NULL,
  `attempts` int(11) NOT NULL,
  `window_end` bigint(20) NOT NULL,
  PRIMARY KEY (`subject`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

DROP TABLE IF EXISTS `oidc_changelog`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `oidc_changelog` (
  `ID` varchar(255) NOT NULL,
  `AUTHOR` varchar(255) NOT NULL,
  `FILENAME` varchar(255) NOT NULL,
  `DATEEXECUTED` datetime NOT NULL,
  `ORDEREXECUTED` int(11) NOT NULL,
  `EXECTYPE` varchar(10) NOT NULL,
  `MD5SUM` varchar(35) DEFAULT NULL,
  `DESCRIPTION` varchar(255) DEFAULT NULL,
  `COMMENTS` varchar(255) DEFAULT NULL,
  `TAG` varchar(255) DEFAULT NULL,
  `LIQUIBASE` varchar(20) DEFAULT NULL,
  `CONTEXTS` varchar(255) DEFAULT NULL,
  `LABELS` varchar(255) DEFAULT NULL,
  `DEPLOYMENT_ID` varchar(10) DEFAULT NULL,
  PRIMARY KEY (`ID`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

INSERT INTO `oidc_changelog` VALUES
('attempt','oauth','db/changelog.sql','2026-12-23 04:20:40',11,'EXECUTED','9:1c9e3ab877799b37899f1cfd895e84ec','sql','',NULL,'4.33.0',NULL,NULL,'7999639806'),
('changelog-key','oauth','db/changelog.sql','2026-12-23 04:20:40',1,'EXECUTED','9:8b31d02164144a63c6ba475b3bed8d27','sql','',NULL,'4.33.0',NULL,NULL,'7999639806'),
('client','oauth','db/changelog.sql','2026-12-23 04:20:40',2,'EXECUTED','9:e678d1cda1ae1bd1220fa674dc3501d3','sql','',NULL,'4.33.0',NULL,NULL,'7999639806'),
('client-history','oauth','db/changelog.sql','2026-12-23 04:20:40',8,'EXECUTED','9:4a244d503734692a5adcb96a5e26b534','sql','',NULL,'4.33.0',NULL,NULL,'7999639806'),
('consent','oauth','db/changelog.sql','2026-12-23 04:20:40',4,'EXECUTED','9:10918ec4c34025b8272c72f56e954cd6','sql','',NULL,'4.33.0',NULL,NULL,'7999639806'),
('encryption-key','oauth','db/changelog.sql','2026-12-23 04:20:40',7,'EXECUTED','9:1340f9932c01db45ab90055c40873ca5','sql','',NULL,'4.33.0',NULL,NULL,'7999639806'),
('grant','oauth','db/changelog.sql','2026-12-23 04:20:40',5,'EXECUTED','9:73c562f8b0cb5f1bdc3f2bb09c094961','sql','',NULL,'4.33.0',NULL,NULL,'7999639806'),
('grant-sweep-index','oauth','db/changelog.sql','2026-12-23 04:20:40',15,'EXECUTED','9:045dc71acb7fee45d796679be7c5f49d','sql','',NULL,'4.33.0',NULL,NULL,'7999639806'),
('legacy-mark','oauth','db/changelog.sql','2026-12-23 04:20:40',14,'EXECUTED','9:a78b6be67a3695fe0857d4d2480ec6cd','sql','',NULL,'4.33.0',NULL,NULL,'7999639806'),
('legacy-token','oauth','db/changelog.sql','2026-12-23 04:20:40',13,'EXECUTED','9:a2b30a883b507db8ef3db6fdee69f5eb','sql','',NULL,'4.33.0',NULL,NULL,'7999639806'),
('login','oauth','db/changelog.sql','2026-12-23 04:20:40',3,'EXECUTED','9:ed412d62d82582aa54347c7f0bf44ebc','sql','',NULL,'4.33.0',NULL,NULL,'7999639806'),
('logout-outbox','oauth','db/changelog.sql','2026-12-23 04:20:40',9,'EXECUTED','9:b15d520f7984344bbd9a24ef850f16a4','sql','',NULL,'4.33.0',NULL,NULL,'7999639806'),
('platform-cookie','oauth','db/changelog.sql','2026-12-23 04:20:40',12,'EXECUTED','9:ca98fa57e4d2f56b44bceae7a51aff1f','sql','',NULL,'4.33.0',NULL,NULL,'7999639806'),
('signing-key','oauth','db/changelog.sql','2026-12-23 04:20:40',6,'EXECUTED','9:09647fc8a2525b2afc3350103f2b721b','sql','',NULL,'4.33.0',NULL,NULL,'7999639806'),
('totp-use','oauth','db/changelog.sql','2026-12-23 04:20:40',10,'EXECUTED','9:367fc0f66733d1740f32c10f3c21478b','sql','',NULL,'4.33.0',NULL,NULL,'7999639806');
DROP TABLE IF EXISTS `oidc_changelog_lock`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `oidc_changelog_lock` (
  `ID` int(11) NOT NULL,
  `LOCKED` tinyint(1) NOT NULL,
  `LOCKGRANTED` datetime DEFAULT NULL,
  `LOCKEDBY` varchar(255) DEFAULT NULL,
  PRIMARY KEY (`ID`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

INSERT INTO `oidc_changelog_lock` VALUES
(1,0,NULL,NULL),
(2,0,NULL,NULL);
DROP TABLE IF EXISTS `oidc_client`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `oidc_client` (
  `id` varchar(100) NOT NULL,
  `folded_id` varchar(200) NOT NULL,
  `name` varchar(190) NOT NULL,
  `active` tinyint(1) NOT NULL,
  `secret` varchar(255) DEFAULT NULL,
  `previous_secret` varchar(255) DEFAULT NULL,
  `previous_secret_until` bigint(20) DEFAULT NULL,
  `redirect_uris` mediumtext NOT NULL,
  `scopes` varchar(255) NOT NULL,
  `grant_types` varchar(255) NOT NULL,
  `region_ids` text NOT NULL,
  `include_subregions` tinyint(1) NOT NULL,
  `ambassadors_only` tinyint(1) NOT NULL,
  `options` varchar(255) NOT NULL,
  `post_logout_uris` mediumtext NOT NULL,
  `backchannel_uri` text DEFAULT NULL,
  `imported` tinyint(1) NOT NULL,
  `revision` int(11) NOT NULL,
  `changed_by` int(10) unsigned DEFAULT NULL,
  `created_at` bigint(20) NOT NULL,
  `updated_at` bigint(20) NOT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `folded_id` (`folded_id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;

INSERT INTO `oidc_client` VALUES
('bluespice-wiki','bluespice-wiki','Old app',1,'ddb64e64c3e7afb5e8d560669a17d9a7444876baddcd95beee8f41dee41d7d67',NULL,NULL,'https://app.example.org/callback','openid profile email','AUTHORIZATION_CODE REFRESH_TOKEN','',0,0,'LEGACY_LENIENCY CLAIMS_IN_ID_TOKEN ALLOW_PLAIN_PKCE','',NULL,1,1,NULL,1751364000000,1797999650649),
('browser-app','browser-app','Test app',1,NULL,NULL,NULL,'https://app.example.org/callback','openid profile email regions','REFRESH_TOKEN AUTHORIZATION_CODE','',0,0,'CLAIMS_IN_ID_TOKEN','',NULL,0,1,NULL,1797999651476,1797999651476),
('new-app','new-app','Test app',1,'f151e7dd3f6ead1d978e1414885a46228338221eb456deb70bd4eeba9b34ee62',NULL,NULL,'https://app.example.org/callback','openid profile email regions','REFRESH_TOKEN AUTHORIZATION_CODE','',0,0,'CLAIMS_IN_ID_TOKEN','',NULL,0,2,100025,1797999714068,1797999714152),
('old-forum','old-forum','Old app',1,'$2y$10$iQgjgrXTL63858ZI7KMS1.mC8nS887KPzcCfxCBDdBP8mcDfEUKAy',NULL,NULL,'https://app.example.org/callback','openid profile email','AUTHORIZATION_CODE REFRESH_TOKEN','',0,0,'LEGACY_LENIENCY CLAIMS_IN_ID_TOKEN ALLOW_PLAIN_PKCE','',NULL,1,1,NULL,1751364000000,1797999650708),
('paused-app','paused-app','Test app',0,'b1ef41d99121911be4a29edd702b014ddf54cd8d4297d26a77a952d9f6308790',NULL,NULL,'https://app.example.org/callback','openid profile email regions','REFRESH_TOKEN AUTHORIZATION_CODE','',0,0,'CLAIMS_IN_ID_TOKEN','','http://127.0.0.1:21205/logout',0,3,NULL,1797999714507,1797999714634),
('region-app','region-app','Test app',1,'e682e8a349b11895ae5c4a0f9f2a7cafac2583d16a1a1d753840b4cf2e461541',NULL,NULL,'https://app.example.org/callback','openid profile email regions','REFRESH_TOKEN AUTHORIZATION_CODE','741',1,0,'CLAIMS_IN_ID_TOKEN','',NULL,0,1,NULL,1797999651656,1797999651656),
('server-app','server-app','Renamed',1,'8844e9d3ece0cff4202b0981b606314dba3446179a5ed1413b5b2fffb2e0087a','38327872aabddb075c98a0eda61678824437ab02966e71c90db4bc64cbd314d7',1798006852002,'https://app.example.org/callback','openid profile email regions','REFRESH_TOKEN AUTHORIZATION_CODE','',0,0,'CLAIMS_IN_ID_TOKEN','https://app.example.org/bye','http://127.0.0.1:21205/logout',0,3,NULL,1797999642050,1797999714662);
DROP TABLE IF EXISTS `oidc_client_history`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `oidc_client_history` (
  `id` bigint(20) NOT NULL AUTO_INCREMENT,
  `client_id` varchar(100) NOT NULL,
  `at` bigint(20) NOT NULL,
  `member_id` int(10) unsigned DEFAULT NULL,
  `event` varchar(20) NOT NULL,
  `changes` mediumtext NOT NULL,
  PRIMARY KEY (`id`),
  KEY `by_client` (`client_id`)
) ENGINE=InnoDB AUTO_INCREMENT=15 DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;

INSERT INTO `oidc_client_history` VALUES
(1,'server-app',1797999642050,NULL,'CREATED','{\"identifier\":{\"before\":[],\"after\":[\"server-app\"]},\"name\":{\"before\":[],\"after\":[\"Test app\"]},\"confidential\":{\"before\":[],\"after\":[\"true\"]},\"active\":{\"before\":[],\"after\":[\"true\"]},\"redirect_uris\":{\"before\":[],\"after\":[\"https://app.example.org/callback\"]},\"scopes\":{\"before\":[],\"after\":[\"openid\",\"profile\",\"email\",\"regions\"]},\"grant_types\":{\"before\":[],\"after\":[\"authorization_code\",\"refresh_token\"]},\"post_logout_redirect_uris\":{\"before\":[],\"after\":[\"https://app.example.org/bye\"]},\"claims_in_id_token\":{\"before\":[],\"after\":[\"true\"]}}'),
(2,'bluespice-wiki',1797999650649,NULL,'CREATED','{\"identifier\":{\"before\":[],\"after\":[\"bluespice-wiki\"]},\"name\":{\"before\":[],\"after\":[\"Old app\"]},\"confidential\":{\"before\":[],\"after\":[\"true\"]},\"active\":{\"before\":[],\"after\":[\"true\"]},\"redirect_uris\":{\"before\":[],\"after\":[\"https://app.example.org/callback\"]},\"scopes\":{\"before\":[],\"after\":[\"openid\",\"profile\",\"email\"]},\"grant_types\":{\"before\":[],\"after\":[\"authorization_code\",\"refresh_token\"]},\"allow_plain_pkce\":{\"before\":[],\"after\":[\"true\"]},\"claims_in_id_token\":{\"before\":[],\"after\":[\"true\"]},\"legacy_leniency\":{\"before\":[],\"after\":[\"true\"]}}'),
(3,'old-forum',1797999650708,NULL,'CREATED','{\"identifier\":{\"before\":[],\"after\":[\"old-forum\"]},\"name\":{\"before\":[],\"after\":[\"Old app\"]},\"confidential\":{\"before\":[],\"after\":[\"true\"]},\"active\":{\"before\":[],\"after\":[\"true\"]},\"redirect_uris\":{\"before\":[],\"after\":[\"https://app.example.org/callback\"]},\"scopes\":{\"before\":[],\"after\":[\"openid\",\"profile\",\"email\"]},\"grant_types\":{\"before\":[],\"after\":[\"authorization_code\",\"refresh_token\"]},\"allow_plain_pkce\":{\"before\":[],\"after\":[\"true\"]},\"claims_in_id_token\":{\"before\":[],\"after\":[\"true\"]},\"legacy_leniency\":{\"before\":[],\"after\":[\"true\"]}}'),
(4,'browser-app',1797999651476,NULL,'CREATED','{\"identifier\":{\"before\":[],\"after\":[\"browser-app\"]},\"name\":{\"before\":[],\"after\":[\"Test app\"]},\"active\":{\"before\":[],\"after\":[\"true\"]},\"redirect_uris\":{\"before\":[],\"after\":[\"https://app.example.org/callback\"]},\"scopes\":{\"before\":[],\"after\":[\"openid\",\"profile\",\"email\",\"regions\"]},\"grant_types\":{\"before\":[],\"after\":[\"authorization_code\",\"refresh_token\"]},\"claims_in_id_token\":{\"before\":[],\"after\":[\"true\"]}}'),
(5,'region-app',1797999651656,NULL,'CREATED','{\"identifier\":{\"before\":[],\"after\":[\"region-app\"]},\"name\":{\"before\":[],\"after\":[\"Test app\"]},\"confidential\":{\"before\":[],\"after\":[\"true\"]},\"active\":{\"before\":[],\"after\":[\"true\"]},\"redirect_uris\":{\"before\":[],\"after\":[\"https://app.example.org/callback\"]},\"scopes\":{\"before\":[],\"after\":[\"openid\",\"profile\",\"email\",\"regions\"]},\"grant_types\":{\"before\":[],\"after\":[\"authorization_code\",\"refresh_token\"]},\"required_region_ids\":{\"before\":[],\"after\":[\"741\"]},\"include_subregions\":{\"before\":[],\"after\":[\"true\"]},\"claims_in_id_token\":{\"before\":[],\"after\":[\"true\"]}}'),
(6,'deleted-app',1797999651825,NULL,'CREATED','{\"identifier\":{\"before\":[],\"after\":[\"deleted-app\"]},\"name\":{\"before\":[],\"after\":[\"Test app\"]},\"active\":{\"before\":[],\"after\":[\"true\"]},\"redirect_uris\":{\"before\":[],\"after\":[\"https://app.example.org/callback\"]},\"scopes\":{\"before\":[],\"after\":[\"openid\",\"profile\",\"email\",\"regions\"]},\"grant_types\":{\"before\":[],\"after\":[\"authorization_code\",\"refresh_token\"]},\"claims_in_id_token\":{\"before\":[],\"after\":[\"true\"]}}'),
(7,'deleted-app',1797999651981,NULL,'DELETED','{}'),
(8,'server-app',1797999652002,NULL,'NEW_SECRET','{\"name\":{\"before\":[\"Test app\"],\"after\":[\"Renamed\"]}}'),
(9,'new-app',1797999714068,NULL,'CREATED','{\"identifier\":{\"before\":[],\"after\":[\"new-app\"]},\"name\":{\"before\":[],\"after\":[\"Test app\"]},\"confidential\":{\"before\":[],\"after\":[\"true\"]},\"active\":{\"before\":[],\"after\":[\"true\"]},\"redirect_uris\":{\"before\":[],\"after\":[\"https://app.example.org/callback\"]},\"scopes\":{\"before\":[],\"after\":[\"openid\",\"profile\",\"email\",\"regions\"]},\"grant_types\":{\"before\":[],\"after\":[\"authorization_code\",\"refresh_token\"]},\"claims_in_id_token\":{\"before\":[],\"after\":[\"true\"]}}'),
(10,'new-app',1797999714152,100025,'NEW_SECRET','{}'),
(11,'paused-app',1797999714507,NULL,'CREATED','{\"identifier\":{\"before\":[],\"after\":[\"paused-app\"]},\"name\":{\"before\":[],\"after\":[\"Test app\"]},\"confidential\":{\"before\":[],\"after\":[\"true\"]},\"active\":{\"before\":[],\"after\":[\"true\"]},\"redirect_uris\":{\"before\":[],\"after\":[\"https://app.example.org/callback\"]},\"scopes\":{\"before\":[],\"after\":[\"openid\",\"profile\",\"email\",\"regions\"]},\"grant_types\":{\"before\":[],\"after\":[\"authorization_code\",\"refresh_token\"]},\"claims_in_id_token\":{\"before\":[],\"after\":[\"true\"]}}'),
(12,'paused-app',1797999714527,NULL,'CHANGED','{\"backchannel_logout_uri\":{\"before\":[],\"after\":[\"http://127.0.0.1:21205/logout\"]}}'),
(13,'paused-app',1797999714634,NULL,'CHANGED','{\"active\":{\"before\":[\"true\"],\"after\":[\"false\"]}}'),
(14,'server-app',1797999714662,NULL,'CHANGED','{\"backchannel_logout_uri\":{\"before\":[],\"after\":[\"http://127.0.0.1:21205/logout\"]}}');
DROP TABLE IF EXISTS `oidc_consent`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `oidc_consent` (
  `member_id` int(10) unsigned NOT NULL,
  `client_id` varchar(100) NOT NULL,
  `scopes` varchar(255) NOT NULL,
  `since` bigint(20) NOT NULL,
  PRIMARY KEY (`member_id`,`client_id`),
  KEY `oidc_consent_client` (`client_id`),
  CONSTRAINT `oidc_consent_client` FOREIGN KEY (`client_id`) REFERENCES `oidc_client` (`id`) ON DELETE CASCADE
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;

INSERT INTO `oidc_consent` VALUES
(12345,'bluespice-wiki','openid profile email',1751364000000),
(100001,'server-app','openid profile email',1797999642673),
(100002,'server-app','openid profile email',1797999647213),
(100006,'browser-app','openid profile email',1797999651629),
(100007,'region-app','openid profile email',1797999651797),
(100009,'server-app','openid profile email',1797999652099),
(100010,'server-app','openid profile email',1797999652278),
(100011,'server-app','openid profile email',1797999652512),
(100012,'server-app','openid profile email',1797999652716),
(100013,'server-app','openid profile email',1797999652819),
(100014,'server-app','openid profile email',1797999652930),
(100015,'server-app','openid profile email',1797999653016),
(100016,'server-app','openid profile email',1797999713082),
(100017,'server-app','openid profile email',1797999713204),
(100018,'server-app','openid profile email',1797999713310),
(100019,'server-app','openid profile email',1797999713409),
(100020,'server-app','openid profile email',1797999713567),
(100021,'server-app','openid profile email',1797999713695),
(100024,'server-app','openid profile email',1797999713944),
(100027,'server-app','openid profile email',1797999714467),
(100028,'paused-app','openid profile email',1797999714602),
(100029,'server-app','openid profile email',1797999714718);
DROP TABLE IF EXISTS `oidc_encryption_key`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `oidc_encryption_key` (
  `id` tinyint(4) NOT NULL,
  `fingerprint` binary(32) NOT NULL,
  PRIMARY KEY (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;

INSERT INTO `oidc_encryption_key` VALUES
(1,0x255153E4E757A9EEED0179FB28EFA2062D3922CCE002EFFEB06044268D2891FE);
DROP TABLE IF EXISTS `oidc_grant`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `oidc_grant` (
  `id` binary(16) NOT NULL,
  `client_id` varchar(100) NOT NULL,
  `member_id` int(10) unsigned NOT NULL,
  `session_id` binary(16) NOT NULL,
  `authenticated_at` bigint(20) DEFAULT NULL,
  `password_stamp` binary(32) NOT NULL,
  `scopes` varchar(255) NOT NULL,
  `code_digest` binary(32) NOT NULL,
  `redirect_uri` text NOT NULL,
  `challenge_method` varchar(10) DEFAULT NULL,
  `challenge` varchar(128) DEFAULT NULL,
  `nonce` varchar(512) DEFAULT NULL,
  `wants_acr` tinyint(1) NOT NULL,
  `spelling` varchar(100) DEFAULT NULL,
  `secret` binary(32) NOT NULL,
  `created_at` bigint(20) NOT NULL,
  `generation` bigint(20) NOT NULL,
  `rotations` text NOT NULL,
  `last_used_at` bigint(20) NOT NULL,
  `expires_at` bigint(20) NOT NULL,
  `ending` varchar(40) DEFAULT NULL,
  PRIMARY KEY (`id`),
  KEY `by_client` (`client_id`),
  KEY `by_member` (`member_id`,`id`,`ending`,`client_id`,`password_stamp`),
  CONSTRAINT `oidc_grant_client` FOREIGN KEY (`client_id`) REFERENCES `oidc_client` (`id`) ON DELETE CASCADE
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;

INSERT INTO `oidc_grant` VALUES
(0x01A2A121483398224360EC17672BA6FD,'server-app',100001,0x01A2A12147DE76010605755ADB043C8B,1797999642590,0xCCFAE61FC5B399448EFD4776CED101833BAE7C4042240BC7579A7E33A4A7C71F,'openid profile email',0xB645A8F727A4E75DC7A7781A3B72CB8E0FAE9DCE10006DE17EB09908384BC65D,'https://app.example.org/callback','S256','xTcAwwGd_CRbmgIU02U_fVw_K6CDgFW51IN3JzyJi0w','the-nonce',0,NULL,0x3075F7F5E94646545B916099665E6D1ED9AFFBA694DC36EDF3D25344A81689DB,1797999642675,1,'',1797999642720,1800678042720,NULL),
(0x01A2A12159F0BE6B24B657D4A649C9DF,'server-app',100002,0x01A2A12159963DE38954D9E9E73739D0,1797999647126,0xCCFAE61FC5B399448EFD4776CED101833BAE7C4042240BC7579A7E33A4A7C71F,'openid profile email',0xE5D5225A15DEE7A07DE8C8700A26BA5CDB7BD3EA5ADF96CA783F8D916BF41B94,'https://app.example.org/callback','S256','xTcAwwGd_CRbmgIU02U_fVw_K6CDgFW51IN3JzyJi0w','the-nonce',0,NULL,0xAC2640D9C7C7AA66A74BB58617CEDFB0ACC7E4EF3B00D891296FB406BB226D76,1797999647216,1,'',1797999647234,1800678047234,NULL),
(0x01A2A121690920334800AFA603728C64,'bluespice-wiki',12345,0x01A2A1216909CBF561CF697AEDB13407,NULL,0xCCFAE61FC5B399448EFD4776CED101833BAE7C4042240BC7579A7E33A4A7C71F,'openid profile email',0x2D3233BE86E155401803AA21BAA1C32B9FF7DE3D3DC99CFF48F308D56339D92C,'',NULL,NULL,NULL,0,NULL,0x877C9338C976B0EBB18912BB47D5BC5CD2CBE78C709B576FC4D9A79DA5B07427,1797999651081,2,'1@1797999651101',1797999651101,1800678051101,NULL),
(0x01A2A1216B2FDAABE59B7938BCA63B9A,'browser-app',100006,0x01A2A1216AF088CED03772DB17C181C5,1797999651568,0xCCFAE61FC5B399448EFD4776CED101833BAE7C4042240BC7579A7E33A4A7C71F,'openid profile email',0x5760B8D3171A749D9E17FF39744754C537D7B14F087B24DA9093C52E9C38EFEE,'https://app.example.org/callback','S256','xTcAwwGd_CRbmgIU02U_fVw_K6CDgFW51IN3JzyJi0w','the-nonce',0,NULL,0x7633F0EDE5A3F0ACB2F35CC9475E3055C6E88478F2BB413218637A65F78AC63C,1797999651631,1,'',1797999651642,1800678051642,NULL),
(0x01A2A1216BD7D413E5BEF27AC5533A68,'region-app',100007,0x01A2A1216B9BB80B7F0C356BA9629299,1797999651739,0xCCFAE61FC5B399448EFD4776CED101833BAE7C4042240BC7579A7E33A4A7C71F,'openid profile email',0x516B0FA8AB78A460314DA494CC80C3BBC7702F3FE2D53C9BBC7F57E04FD92A0B,'https://app.example.org/callback','S256','xTcAwwGd_CRbmgIU02U_fVw_K6CDgFW51IN3JzyJi0w','the-nonce',0,NULL,0xBF54720DC95F595F54CEC818DDB3859FB2BF7158C8B394FFFDA7FE9A22E404D0,1797999651799,1,'',1797999651809,1800678051809,NULL),
(0x01A2A1216D04FC2B988B316AF9E1D3FF,'server-app',100009,0x01A2A1216CDF9DBFE1958898F15514F3,1797999652063,0xCCFAE61FC5B399448EFD4776CED101833BAE7C4042240BC7579A7E33A4A7C71F,'openid profile email',0x46BD4EF08A7D99F0C975D99B6A80547FA9E83B0D6E80F9829C7F99ABE6D59A45,'https://app.example.org/callback','S256','xTcAwwGd_CRbmgIU02U_fVw_K6CDgFW51IN3JzyJi0w','the-nonce',0,NULL,0xF0FC03FF092209971F74E48BA135D90CFDF8C13B644D9C36E7C314DF2B809216,1797999652100,1,'',1797999652110,1800678052110,NULL),
(0x01A2A1216DB71503A36CDBC8FAF17E39,'server-app',100010,0x01A2A1216D86AFC9E24F006311D9CBC4,1797999652230,0xCCFAE61FC5B399448EFD4776CED101833BAE7C4042240BC7579A7E33A4A7C71F,'openid profile email',0x811D635A2DBDE57CC2F5B211691E5CB71FF57003762C5D85D862F9F20849DB67,'https://app.example.org/callback','S256','xTcAwwGd_CRbmgIU02U_fVw_K6CDgFW51IN3JzyJi0w','the-nonce',0,NULL,0x5F1AAC9B4702E8D4161D383A4C9737EE614A199721214CDC920AEF109C431FC6,1797999652279,3,'1@1797999652375',1797999652375,1800678052375,NULL),
(0x01A2A1216EA1D0B66B02930C6E7311A3,'server-app',100011,0x01A2A1216E7B960AA2D7E952C4A51528,1797999652475,0xCCFAE61FC5B399448EFD4776CED101833BAE7C4042240BC7579A7E33A4A7C71F,'openid profile email',0xC75E6E195265DE4FCAB247741102A22B6427A14F694AA789BCFB4F57D8373D62,'https://app.example.org/callback','S256','xTcAwwGd_CRbmgIU02U_fVw_K6CDgFW51IN3JzyJi0w','the-nonce',0,NULL,0x9360866587785C698807CD557E90F71D4E9D5CA5808C14A2413E3B9FD4D02B79,1797999652513,2,'1@1797999652562',1797999652562,1800678052562,NULL),
(0x01A2A1216F6D9EADC23FB67161CA5836,'server-app',100012,0x01A2A1216F490CC3D7D35B2B3B88CD9D,1797999652681,0xCCFAE61FC5B399448EFD4776CED101833BAE7C4042240BC7579A7E33A4A7C71F,'openid profile email',0xABFC71D33D0EDCB12FB92BFDAB8F95E3702E9CFBE586C8B9130F3890B65C9C2E,'https://app.example.org/callback','S256','xTcAwwGd_CRbmgIU02U_fVw_K6CDgFW51IN3JzyJi0w','the-nonce',0,NULL,0xBE0D469D911354AD35B2AFA6BD8616F52F8F099052CB301054C505053B07CA56,1797999652717,1,'',1797999652727,1800678052727,'REVOKED'),
(0x01A2A1216FD44DFDDB716D86423106AA,'server-app',100013,0x01A2A1216FB9B41FB965FC95A7BE6FB2,1797999652793,0xCCFAE61FC5B399448EFD4776CED101833BAE7C4042240BC7579A7E33A4A7C71F,'openid profile email',0xE3554B2A07D78E06395225B52AFC60AEEFFFF3B454504D56315A52B4375BFCFD,'https://app.example.org/callback','S256','xTcAwwGd_CRbmgIU02U_fVw_K6CDgFW51IN3JzyJi0w','the-nonce',0,NULL,0x753BB60278A1CBD7652FCFE90EE4244DFB1218124702C83AF5EE4C8EAA206052,1797999652820,1,'',1797999652831,1800678052831,'CODE_REPLAYED'),
(0x01A2A1217043558CE230F171305EED77,'server-app',100014,0x01A2A121702D3E45CE428440EF7CA470,1797999652909,0xCCFAE61FC5B399448EFD4776CED101833BAE7C4042240BC7579A7E33A4A7C71F,'openid profile email',0x92E233CFF80E5948843B26E51A71D5FEA95A5AF157025D4D7D3CE91F767F15D3,'https://app.example.org/callback','S256','xTcAwwGd_CRbmgIU02U_fVw_K6CDgFW51IN3JzyJi0w','the-nonce',0,NULL,0x1BC5D61967E869E02DE9EA37F6B4EAFA04C103DEEE9EAB0E7AE1A04F3A2308D8,1797999652931,1,'',1797999652940,1800678052940,NULL),
(0x01A2A121709962139579913CFB2B4748,'server-app',100015,0x01A2A121707B287759C22552D3D8E62E,1797999652987,0xCCFAE61FC5B399448EFD4776CED101833BAE7C4042240BC7579A7E33A4A7C71F,'openid profile email',0x0863F90CA9DD8D01A024792ACBE6533FC6AE6E64794E7C2F95F2941EEC660B1E,'https://app.example.org/callback','S256','xTcAwwGd_CRbmgIU02U_fVw_K6CDgFW51IN3JzyJi0w','the-nonce',0,NULL,0x70CBCF43A0FE4E8E9927BB751356EE3F4F6CE24E13692EE573B34CE72F0DF618,1797999653017,0,'',1797999653017,1798000253017,NULL),
(0x01A2A1225B3B4EC62EB984A9CCCA2436,'server-app',100016,0x01A2A1225B1F7E808E5385EBDF7BE75A,1797999713055,0xCCFAE61FC5B399448EFD4776CED101833BAE7C4042240BC7579A7E33A4A7C71F,'openid profile email',0x004A2ECBF1F2DEBFC01FB0DDE83E6B0F0DC3828B2A3F26512DD684F28ADDE103,'https://app.example.org/callback','S256','xTcAwwGd_CRbmgIU02U_fVw_K6CDgFW51IN3JzyJi0w','the-nonce',0,NULL,0xF57C6D945189D7C1E152C7B3A56992DAE3FA855D3E467A4020C0D60B85E7067B,1797999713083,1,'',1797999713093,1800678113093,NULL),
(0x01A2A1225BB5AB794100B8899257DC3B,'server-app',100017,0x01A2A1225B93CD9F2867C3D3CD9B28EF,1797999713171,0xCCFAE61FC5B399448EFD4776CED101833BAE7C4042240BC7579A7E33A4A7C71F,'openid profile email',0x50FE8199CF96A50CF70F779C40ED9207D1EEAB28DB27F693E6E1B408689F889B,'https://app.example.org/callback','S256','xTcAwwGd_CRbmgIU02U_fVw_K6CDgFW51IN3JzyJi0w','the-nonce',0,NULL,0x7FAACF9E7ABC1DDEF72B661C917E297E45C9C88F8F7A10CF5F9B97AFB3602BA3,1797999713205,1,'',1797999713216,1800678113216,NULL),
(0x01A2A1225C1F95DFD616BA1A41E3BB2A,'server-app',100018,0x01A2A1225BF3195A9362FABCFF5CC974,1797999713267,0xCCFAE61FC5B399448EFD4776CED101833BAE7C4042240BC7579A7E33A4A7C71F,'openid profile email',0x727058495288174447D6A8C87774326C19AEAA11C5A7CE35A3AA4CADEE656EB8,'https://app.example.org/callback','S256','xTcAwwGd_CRbmgIU02U_fVw_K6CDgFW51IN3JzyJi0w','the-nonce',0,NULL,0xA72A962445242D9795EBD8AA97BA9E0DB9208F9C6B6D7B723583AEAAB9D7F71F,1797999713311,1,'',1797999713320,1800678113320,NULL),
(0x01A2A1225C82C8A65096C3783F4DCFCD,'server-app',100019,0x01A2A1225C6B32A31F899D7F4D56DF5B,1797999713387,0xCCFAE61FC5B399448EFD4776CED101833BAE7C4042240BC7579A7E33A4A7C71F,'openid profile email',0x9389B844F16BE26708A60E81CE045C9C3E089AE1537C948D741F8FA633173CE2,'https://app.example.org/callback','S256','xTcAwwGd_CRbmgIU02U_fVw_K6CDgFW51IN3JzyJi0w','the-nonce',0,NULL,0xA362C5458031DCAD338F2286E31E2659E4D09A678BC3C019BC6F9B336D418867,1797999713410,1,'',1797999713416,1800678113416,'SIGNED_OUT_EVERYWHERE'),
(0x01A2A1225D22334E97306A04C82F2FC7,'server-app',100020,0x01A2A1225CD4DDDD3745DFE3E7A44308,NULL,0xCCFAE61FC5B399448EFD4776CED101833BAE7C4042240BC7579A7E33A4A7C71F,'openid profile email',0x54B8A5BEE1B4E3151A3AA5DCC107FBFC30F3BCEDA0093551BED56B7D1F309FE4,'https://app.example.org/callback','S256','xTcAwwGd_CRbmgIU02U_fVw_K6CDgFW51IN3JzyJi0w','the-nonce',0,NULL,0x50C13CFC2EB31B9B4C214CED532FF7BB9941AB3510814C17283000D13E2E38CC,1797999713570,1,'',1797999713579,1800678113579,NULL),
(0x01A2A1225DA0C251A630679296FE2233,'server-app',100021,0x01A2A1225D52A4113F47E3D12FF8240E,NULL,0xCCFAE61FC5B399448EFD4776CED101833BAE7C4042240BC7579A7E33A4A7C71F,'openid profile email',0x4389B12EB2CCA6E77A90D9E23C92B44782FAA82FD19894CFC2E8A5276FC53255,'https://app.example.org/callback','S256','xTcAwwGd_CRbmgIU02U_fVw_K6CDgFW51IN3JzyJi0w','the-nonce',0,NULL,0x7C895916EEEFB3FCD8BBBC21A6BD975F73F4070840CB89259AAD47DA674A3BBF,1797999713696,1,'',1797999713704,1800678113704,'LOGGED_OUT'),
(0x01A2A1225E9AB4DAFBCF0BCE94C223BB,'server-app',100024,0x01A2A1225E7C8600AD7577B18328749F,1797999713916,0xCCFAE61FC5B399448EFD4776CED101833BAE7C4042240BC7579A7E33A4A7C71F,'openid profile email',0x961F3843C9A7319742309B587C41B9FAEC1250210A25F82450EEC455AECA0BCF,'https://app.example.org/callback','S256','xTcAwwGd_CRbmgIU02U_fVw_K6CDgFW51IN3JzyJi0w','the-nonce',0,NULL,0x8CBFBEFC4C0679A10FB8D6FF5BF5BE20C466BB4C07942ED678331EE4C8739596,1797999713946,1,'',1797999713958,1800678113958,NULL),
(0x01A2A12260A42C9E2D6EF09EFEF47B59,'server-app',100027,0x01A2A12260832D51B48A0DF28877831F,1797999714435,0xCCFAE61FC5B399448EFD4776CED101833BAE7C4042240BC7579A7E33A4A7C71F,'openid profile email',0xE8EDDFA4391D995979214541066B700C5928268493CB77199C840BCFD2DACE63,'https://app.example.org/callback','S256','xTcAwwGd_CRbmgIU02U_fVw_K6CDgFW51IN3JzyJi0w','the-nonce',0,NULL,0x10200890884B62FD3E574B1CFD725F94C3B0813855D70B0DDD2E7668EB170E19,1797999714468,2,'1@1797999714495',1797999714495,1800678114495,NULL),
(0x01A2A122612BE4DE8D7FA131077DB254,'paused-app',100028,0x01A2A122610B75761D173BB9E9505E44,1797999714571,0xCCFAE61FC5B399448EFD4776CED101833BAE7C4042240BC7579A7E33A4A7C71F,'openid profile email',0x29B191667D43FB1C70AC1F4F312DFE44CBCB5603BA5D5DD54D1972C6544E1C06,'https://app.example.org/callback','S256','xTcAwwGd_CRbmgIU02U_fVw_K6CDgFW51IN3JzyJi0w','the-nonce',0,NULL,0x3434973310C546C82BB16A3D7AF989D680EA55718525F47643983AB04E72E072,1797999714603,1,'',1797999714617,1800678114617,NULL),
(0x01A2A122619F94A9CFA0CAFE4AA14DB5,'server-app',100029,0x01A2A12261815C93CB90785BCB6EC1C8,1797999714689,0xCCFAE61FC5B399448EFD4776CED101833BAE7C4042240BC7579A7E33A4A7C71F,'openid profile email',0x682A3F6629810516BA6410B2EDA61BBD77A9E7FFDEC19E0C85386B396E441D51,'https://app.example.org/callback','S256','xTcAwwGd_CRbmgIU02U_fVw_K6CDgFW51IN3JzyJi0w','the-nonce',0,NULL,0x611976B24E2D858BD5A39A0222A18EF931607283A45ED4CA061BB717906649AF,1797999714719,1,'',1797999714726,1800678114726,'LOGGED_OUT');
DROP TABLE IF EXISTS `oidc_legacy_mark`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `oidc_legacy_mark` (
  `member_id` int(10) unsigned NOT NULL,
  `client_id` varchar(100) NOT NULL,
  `tokens_void` tinyint(1) NOT NULL,
  PRIMARY KEY (`member_id`,`client_id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;

INSERT INTO `oidc_legacy_mark` VALUES
(12345,'bluespice-wiki',0),
(100004,'bluespice-wiki',1),
(100005,'',1),
(100019,'',1);
DROP TABLE IF EXISTS `oidc_legacy_token`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `oidc_legacy_token` (
  `id_digest` binary(32) NOT NULL,
  `grant_id` binary(16) DEFAULT NULL,
  `expires_at` bigint(20) NOT NULL,
  PRIMARY KEY (`id_digest`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

INSERT INTO `oidc_legacy_token` VALUES
(0x4BB47F186DF233E48B09D241EE4DEFB821ADD0C35AC8311469FE1522C6813DD5,NULL,2114380800000),
(0xE78A12B4FCD2691DED7116D40EA4E90A9E8514BB363B32505038DF2168AC8EB5,0x01A2A121690920334800AFA603728C64,2114380800000);
DROP TABLE IF EXISTS `oidc_login`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `oidc_login` (
  `session_id` binary(16) NOT NULL,
  `cookie_digest` binary(32) NOT NULL,
  `member_id` int(10) unsigned NOT NULL,
  `authenticated_at` bigint(20) DEFAULT NULL,
  `password_stamp` binary(32) NOT NULL,
  `form_token` binary(32) NOT NULL,
  `platform_cookie` binary(32) DEFAULT NULL,
  `expires_at` bigint(20) NOT NULL,
  PRIMARY KEY (`session_id`),
  UNIQUE KEY `cookie_digest` (`cookie_digest`),
  KEY `by_member` (`member_id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;

INSERT INTO `oidc_login` VALUES
(0x01A2A12147DE76010605755ADB043C8B,0x4424A77DB8F51682979E98B4EC64156AE037EFF54FE7A69EC31907175034B2FB,100001,1797999642590,0xCCFAE61FC5B399448EFD4776CED101833BAE7C4042240BC7579A7E33A4A7C71F,0xD504FE82983BA1C2D73DABC2EB94D50BFBA591D739C417971BE06CDF7A9A7DC4,NULL,1798086042590),
(0x01A2A12159963DE38954D9E9E73739D0,0x23DD910AA75158E25E48EC8A1EF5734176A778DEBE78D88489032FF192DC6E14,100002,1797999647126,0xCCFAE61FC5B399448EFD4776CED101833BAE7C4042240BC7579A7E33A4A7C71F,0xDEFDF393AA2F761EDA1881FFBB0D6D3884951C99BAA53CFBDFF430A3AADBD64D,NULL,1798086047126),
(0x01A2A12169E1D684CEF52E92AC24010A,0x1803D602C57851668BCE7AA40100D0485D17DC9FC239DFACC5CCB7E4606EA521,12345,1797999651297,0xCCFAE61FC5B399448EFD4776CED101833BAE7C4042240BC7579A7E33A4A7C71F,0x00DA2A5D9A51F493BF7468CBD3528AFD7E9C29B8FA50A5DE6461BF7FD5605B80,NULL,1798086051297),
(0x01A2A1216A359F5401FF1510D207F65C,0x18B2E12045EC957E8FBB08E5E11EA5884C4EF761ECC517F4AF4F7F5A1590ED69,100004,1797999651381,0xCCFAE61FC5B399448EFD4776CED101833BAE7C4042240BC7579A7E33A4A7C71F,0x02A3531C06C45524D48EC70D859BC4ED0E652961779BA4B6F629F78FB7540B4B,NULL,1798086051381),
(0x01A2A1216AF088CED03772DB17C181C5,0x9A9C2A22A3B0D82D3807B0846626AAEA3FEE56989B581251D34CA1A5677F0C8D,100006,1797999651568,0xCCFAE61FC5B399448EFD4776CED101833BAE7C4042240BC7579A7E33A4A7C71F,0x4DBB0DF63885CE8C4CC7CFB11D9F765EA41A170A683ACA9046A856F681722A8E,NULL,1798086051568),
(0x01A2A1216B9BB80B7F0C356BA9629299,0x39B545334FE1D5A01F308D6CD2FF0F1FD87C284A09350A7C9B7566EEC5574068,100007,1797999651739,0xCCFAE61FC5B399448EFD4776CED101833BAE7C4042240BC7579A7E33A4A7C71F,0x061026150D726144D53FEFCFB01974BDD8DFC9C6673630C298133E9265942397,NULL,1798086051739),
(0x01A2A1216C3BE9365437E62AF766DE39,0x953D8FE836DA23451A9AFAEC286EA137B23E1C8923C9A50492244664AD108E80,100008,1797999651899,0xCCFAE61FC5B399448EFD4776CED101833BAE7C4042240BC7579A7E33A4A7C71F,0x7D90991205812C1C714C5343FF46403D727C5A602C1CE0CCB8EA9BC952318C26,NULL,1798086051899),
(0x01A2A1216CDF9DBFE1958898F15514F3,0xE42EFB11BF354EC44C41160FD5AEA5AFDB2DF20509D6F4AD8B6687C284D65C5F,100009,1797999652063,0xCCFAE61FC5B399448EFD4776CED101833BAE7C4042240BC7579A7E33A4A7C71F,0xC93FA0461A293C0A36F17EB558D68BB41F9AA8A3A150BE49AB4885DC22839868,NULL,1798086052063),
(0x01A2A1216D86AFC9E24F006311D9CBC4,0x1C321B610A5920079FB16CE94D1B8EF4FEB147A575E6D291E2A63F1524C70B69,100010,1797999652230,0xCCFAE61FC5B399448EFD4776CED101833BAE7C4042240BC7579A7E33A4A7C71F,0x400C52C920EB55F908044CBC1123AF3C39A18E72EAF319E05C6E97F813BDC947,NULL,1798086052230),
(0x01A2A1216E7B960AA2D7E952C4A51528,0x6B7D118F77EF2C2A427DAFDB28DE2DE0807F4F2FDF6C0E104FDD7B390F0E352B,100011,1797999652475,0xCCFAE61FC5B399448EFD4776CED101833BAE7C4042240BC7579A7E33A4A7C71F,0x8257F9B8CE5148A652BA248B28FAA9C2119EE0A480328262001AF0B5C23AB104,NULL,1798086052475),
(0x01A2A1216F490CC3D7D35B2B3B88CD9D,0x87E8B70455527C23550A64F0DB3D29FD522D41BC0FE961C70769ECCF88F2512A,100012,1797999652681,0xCCFAE61FC5B399448EFD4776CED101833BAE7C4042240BC7579A7E33A4A7C71F,0xE990BCA05102B1E1BEA764CB5BA337E2814A205B69792613EB5282701F0FED48,NULL,1798086052681),
(0x01A2A1216FB9B41FB965FC95A7BE6FB2,0x3413AC381826B6F41AB8A0A166124DE20D69016DC6FD6F40E61C9D8F8B2C87F5,100013,1797999652793,0xCCFAE61FC5B399448EFD4776CED101833BAE7C4042240BC7579A7E33A4A7C71F,0x122491331D4D425948A901F0646CC319EADE85212009F0E320E2B17C7C6FE5D8,NULL,1798086052793),
(0x01A2A121702D3E45CE428440EF7CA470,0x2D0286738C14BA819E423E72DF79A937912CAD7D9F9896A02EDBC59F952EC44A,100014,1797999652909,0xCCFAE61FC5B399448EFD4776CED101833BAE7C4042240BC7579A7E33A4A7C71F,0x6CF522B47868EF194C1689DAC9733C78F6010776F20FF2267112517148AA9A56,NULL,1798086052909),
(0x01A2A121707B287759C22552D3D8E62E,0x4B141E71042F8EE70AFE04C38449334906C821E355D9DE6B04BBB83ABD634AD4,100015,1797999652987,0xCCFAE61FC5B399448EFD4776CED101833BAE7C4042240BC7579A7E33A4A7C71F,0xBBA16CB931C02136CC8B4AE4756B15E3D18D9E3E93284E24F7D5CC0A65F63E54,NULL,1798086052987),
(0x01A2A1225B1F7E808E5385EBDF7BE75A,0xBF8912B1CED5FB113FC7D89944ACB998E3B9B40EAFA815CA685B1A16265A76BB,100016,1797999713055,0xCCFAE61FC5B399448EFD4776CED101833BAE7C4042240BC7579A7E33A4A7C71F,0x0876B5E5BB606A29461572C9B1A21EEA9BB4D103611599B0C7EAD443F8177569,NULL,1798086113055),
(0x01A2A1225B93CD9F2867C3D3CD9B28EF,0x19A9A00BEFA765F0A525A36C99BEEBCE6B0AB688F73C4F5857B282889D66D998,100017,1797999713171,0xCCFAE61FC5B399448EFD4776CED101833BAE7C4042240BC7579A7E33A4A7C71F,0xFBE99AC8FDC49BC82E9F8C4C1E1AAEF2C3049B54455564130147E52E262A0513,NULL,1798086113171),
(0x01A2A1225BF3195A9362FABCFF5CC974,0xCF1265EC9CB4288A2CB1D43AFD32E8A4BC5E506D92D25A5BF7DAA0284F6AB681,100018,1797999713267,0xCCFAE61FC5B399448EFD4776CED101833BAE7C4042240BC7579A7E33A4A7C71F,0x3A39A0DD95708E3419D8021AE2C92B056662F4BBB02F3A147DAA4F9AAFB44D8E,NULL,1798086113267),
(0x01A2A1225CD4DDDD3745DFE3E7A44308,0x27611C45D8F5C6253FE0AB9AFAB8384EE0AC85B8EB156501CD016A1A4F1C70F0,100020,NULL,0xCCFAE61FC5B399448EFD4776CED101833BAE7C4042240BC7579A7E33A4A7C71F,0x9776DA48C2D4E1A3A39439714E9CDB4B82F07F7A8C90679BD59A6A1C13C89E19,0x27611C45D8F5C6253FE0AB9AFAB8384EE0AC85B8EB156501CD016A1A4F1C70F0,1798086113492),
(0x01A2A1225E3BF9FB8C8795B65B7B700B,0xF09DFF15F18F1BF3AE03EDA46E4354865CD09B22EB65DA7E972EBA210B03ADA9,100023,1797999713851,0xCCFAE61FC5B399448EFD4776CED101833BAE7C4042240BC7579A7E33A4A7C71F,0x110984D487EED25DCD9E57B6C7C2EA65A0DCFD38238434A88D9CD678D9D28B91,NULL,1798086113851),
(0x01A2A1225E7C8600AD7577B18328749F,0xF8FAB2E970D114AB775EB69566E3F90CFBDE07BE2188BC31EB8EC68884ECFD5F,100024,1797999713916,0xCCFAE61FC5B399448EFD4776CED101833BAE7C4042240BC7579A7E33A4A7C71F,0x55426039C744D85E3994CC39351EDB304444F071CB5EB09EB6B820044693C1AA,NULL,1798086113916),
(0x01A2A1225EFC58F1B2BA45BED647E602,0xFAB6398638E5649692A3E969841C8F6D227C572B7D6FBD2C4D616CB61BF141CC,100025,1797999714044,0xCCFAE61FC5B399448EFD4776CED101833BAE7C4042240BC7579A7E33A4A7C71F,0x50B154015C89A3DA6A0E6D579A6AB22FA99B810AD75DE398E1B889ED3B520A4F,NULL,1798086114044),
(0x01A2A12260471FDBBFC33EB4E879A45B,0xBC07AC4AE8EE76278E7D0055C180EA2B11D412A5E24EA44E20004FB47E3223E9,100026,1797999714375,0xCCFAE61FC5B399448EFD4776CED101833BAE7C4042240BC7579A7E33A4A7C71F,0x7890971C125B8438C542E1ED2880BD6A9253671A4330DE59F63ADE279B604095,NULL,1798086114375),
(0x01A2A12260832D51B48A0DF28877831F,0xA5506EF409FF7D0470B274EDD1009FA18C48DB408D3611E808B1D56CB786C6EC,100027,1797999714435,0xCCFAE61FC5B399448EFD4776CED101833BAE7C4042240BC7579A7E33A4A7C71F,0xF203DCFF8FA0EB39C873F6ED643D1BA528A66E419C3526B6DC75CA1546C45A33,NULL,1798086114435),
(0x01A2A122610B75761D173BB9E9505E44,0x332119BA11B3667EC1EE2C7EE8025AEC57BDE24E53641AC3EF99AD3B1E226518,100028,1797999714571,0xCCFAE61FC5B399448EFD4776CED101833BAE7C4042240BC7579A7E33A4A7C71F,0x52BE3690D3646254973FC94584CD159AA6392D351F0AFC52EDCFAA5B8844A216,NULL,1798086114571);
DROP TABLE IF EXISTS `oidc_logout_outbox`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `oidc_logout_outbox` (
  `id` binary(16) NOT NULL,
  `client_id` varchar(100) NOT NULL,
  `audience` varchar(100) NOT NULL,
  `uri` text NOT NULL,
  `member_id` int(10) unsigned NOT NULL,
  `session_id` binary(16) NOT NULL,
  `created_at` bigint(20) NOT NULL,
  `attempts` int(11) NOT NULL,
  `due_at` bigint(20) DEFAULT NULL,
  `last_failure` varchar(100) DEFAULT NULL,
  PRIMARY KEY (`id`),
  KEY `due` (`client_id`,`due_at`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;

INSERT INTO `oidc_logout_outbox` VALUES
(0x01A2A12261B2694A7D9B75A41F3FC32C,'server-app','server-app','http://127.0.0.1:21205/logout',100029,0x01A2A12261815C93CB90785BCB6EC1C8,1797999714738,1,1797999717625,'HTTP 503');
DROP TABLE IF EXISTS `oidc_platform_cookie`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `oidc_platform_cookie` (
  `digest` binary(32) NOT NULL,
  `member_id` int(10) unsigned DEFAULT NULL,
  `password_stamp` binary(32) DEFAULT NULL,
  `ended` tinyint(1) NOT NULL,
  `seen_at` bigint(20) NOT NULL,
  PRIMARY KEY (`digest`),
  KEY `by_member` (`member_id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

INSERT INTO `oidc_platform_cookie` VALUES
(0x1D359FD2BEBE25D2A1F5B779DDCD82A55B0383648B602CD38AE74A53C843EA45,100021,0xCCFAE61FC5B399448EFD4776CED101833BAE7C4042240BC7579A7E33A4A7C71F,1,1797999713618),
(0x27611C45D8F5C6253FE0AB9AFAB8384EE0AC85B8EB156501CD016A1A4F1C70F0,100020,0xCCFAE61FC5B399448EFD4776CED101833BAE7C4042240BC7579A7E33A4A7C71F,0,1797999713492);
DROP TABLE IF EXISTS `oidc_signing_key`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `oidc_signing_key` (
  `id` varchar(43) NOT NULL,
  `public_key` blob NOT NULL,
  `needed_until` bigint(20) NOT NULL,
  `retired` tinyint(1) NOT NULL DEFAULT 0,
  PRIMARY KEY (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;

INSERT INTO `oidc_signing_key` VALUES
('G-VHy5NUCwvzA0S9J3mGxQfDyyoAmaGfel0R5cN2N7Q',0x30820122300D06092A864886F70D01010105000382010F003082010A0282010100D41AC8CDA2BBA7573E8CF97F4655C3835761E80A94BB713338A6C6D8C4FC7E59EB369F55F2B82333E452AD5AAC301C428F9AD8EF4848E64CEF4BEBF8BC4598EC7FA18F1532DD4B2868CC8CA4B0366888F783F195BBD1DA79F59F247E90DD6E60292A483ACB85CAD9A9611C408EE0D66EA6C9B5C92FFB98A529D3755CA7CFEF2FC5E89266A3349422E23B19997E99CED27DF7F37C721FFCF59CBFEB21F6EF8FD3B3B8ED9C61344CCB1B3C75BB7332A1F5B7FCEC299B2EA5719D8481151E9D820B6113226DB6281D5F3624A6BDAD8450B0D7645419BF9D7ED697968446176847BFE2DAAE9927BED411F3328A71EFB326075D04124419F774997587D27AAD92BA230203010001,1798003306996,0),
('HqIh66R-Mg4x9aCZ9JVL8t8KZRxvbtkhLV9yGqBfJes',0x30820122300D06092A864886F70D01010105000382010F003082010A0282010100CF0B71F038CE3BDC816E25C1EA3620C51A1595D7A043553FC70CAC112F4A49A81F989EB9554A6334C7ED08E6D033B6000BF336DABFF8E4BA9BBC147218CFC1356AE2E42389099BCFCCE258760B0C28C502055FB9F6FC81E9FA16BDB6719B58C8A0D9E0B7693A4E97FB22034A14B1B2C651269F891EF640831B96F950D2B9BCE7F2D55194E7EEE943788AD7041808C5FE566B5D15A06ACE385FE43D75A1BCCF85DF70E9AFDBF230EFCAEDD645AB3D46177B31B7B8C9447A0AD166FECB5B14734982B0FB82D6CD49A70D3D9800D4DC0BD12A3AEC22B516CB09BD2A468B65FB80222AF763E30D59BB0871AB64E37D0BC1893CF04858DAA80C402FC771A333D1C50F0203010001,1798003301987,1),
('S5tVzMgI0TsmcO4MKl6pcpDNgS2mj0Gwy6TgaAdqpvs',0x30820122300D06092A864886F70D01010105000382010F003082010A0282010100C01CD61700203534F605EB4015613C607C15A1BD62BF16886134CB9F6C1F191CEFDF08A8BECF56ABC414F3E978486AE849181569F936A68B88EE7ACC50344BCFFC210B33BC3F0ABCE268E36913E3D3056E8A8BD005063043900431CAABB74CBC2B17ABBE238801FC0FEE6147737052192C4D510FC3C69F66EA2DED7579699ABF658463A0A25EF3B46108C743F5461FF94FB801176CCD7A5B46EA7FBA435D2CABE2754E450F98B4076F7887013CBB0DF8890E577BBC8C8F38B817093926F662660AD378C071EDCA424928C86440C8C365CA6F9319583B86F7258D154744C295A6B9E09105BF48BE329F4BA547634D10D22AC443932A81EE44C718BCB15D9962110203010001,1798003372998,0);
DROP TABLE IF EXISTS `oidc_totp_use`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `oidc_totp_use` (
  `member_id` int(10) unsigned NOT NULL,
  `step` bigint(20) NOT NULL,
  PRIMARY KEY (`member_id`,`step`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

INSERT INTO `oidc_totp_use` VALUES
(100026,59933323);
/*!40103 SET TIME_ZONE=@OLD_TIME_ZONE */;

/*!40101 SET SQL_MODE=@OLD_SQL_MODE */;
/*!40014 SET FOREIGN_KEY_CHECKS=@OLD_FOREIGN_KEY_CHECKS */;
/*!40014 SET UNIQUE_CHECKS=@OLD_UNIQUE_CHECKS */;
/*!40101 SET CHARACTER_SET_CLIENT=@OLD_CHARACTER_SET_CLIENT */;
/*!40101 SET CHARACTER_SET_RESULTS=@OLD_CHARACTER_SET_RESULTS */;
/*!40101 SET COLLATION_CONNECTION=@OLD_COLLATION_CONNECTION */;
/*M!100616 SET NOTE_VERBOSITY=@OLD_NOTE_VERBOSITY */;


package network.foodsharing.oauth.persistence.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import network.foodsharing.oauth.domain.member.Members;
import network.foodsharing.oauth.domain.throttle.EmailSpellings;
import network.foodsharing.oauth.persistence.TestDatabases;
import network.foodsharing.oauth.persistence.database.Database;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlatformEmailSpellingsTest {
  private static final String STORED = "strasse@example.org";
  private static final List<String> TYPED =
      List.of(
          "STRASSE@example.org",
          "strässe@example.org",
          "straße@example.org",
          "ｓtrasse＠example.org",
          "stra\u0308sse@example.org",
          "stra\u200Bsse@example.org",
          "stra\0sse@example.org",
          STORED + "  ",
          STORED + "\u00A0",
          STORED + "\u3000\u200B \u0001",
          STORED + "\u200B".repeat(5000),
          "\u200B".repeat(50) + STORED,
          STORED + "\u00A0".repeat(5000),
          STORED + "🥕",
          " " + STORED,
          "strase@example.org",
          "");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "utf8mb4_unicode_ci",
        "utf8mb4_general_ci",
        "utf8mb4_unicode_520_nopad_ci",
        "utf8mb4_bin"
      })
  void twoSpellingsShareAKeyExactlyIfTheyFindTheSameMember(String collation) {
    Database database = TestDatabases.platform();
    database.runScript("ALTER TABLE fs_foodsaver MODIFY email VARCHAR(120) COLLATE " + collation);
    EmailSpellings spellings = new PlatformEmailSpellings(database);
    String whileNobodyHasIt = spellings.keyOf(STORED);
    database.runScript("INSERT INTO fs_foodsaver (id, email) VALUES (7, '" + STORED + "')");
    Members members = new PlatformMembers(database);

    assertThat(TYPED.stream().map(typed -> spellings.keyOf(typed).equals(whileNobodyHasIt)))
        .contains(false)
        .containsExactlyElementsOf(
            TYPED.stream().map(typed -> members.findByEmail(typed).isPresent()).toList());
  }
}

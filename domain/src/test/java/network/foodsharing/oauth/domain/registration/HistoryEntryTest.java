package network.foodsharing.oauth.domain.registration;

import static network.foodsharing.oauth.domain.Examples.NOW;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import network.foodsharing.oauth.domain.Examples;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.client.SecretOverlap;
import network.foodsharing.oauth.domain.member.MemberId;
import network.foodsharing.oauth.domain.secret.Secret;
import org.junit.jupiter.api.Test;

class HistoryEntryTest {
  private static final Optional<MemberId> BY = Optional.of(new MemberId(7));

  private final Client app = Examples.client("app");

  @Test
  void creatingListsWhatIsSet() {
    assertThat(HistoryEntry.ofCreating(app).changes())
        .extracting(change -> change.field().key())
        .containsExactly(
            "identifier",
            "name",
            "confidential",
            "active",
            "redirect_uris",
            "scopes",
            "grant_types",
            "claims_in_id_token");
  }

  @Test
  void aChangeListsWhatDiffersAndANewSecretOnlyThatThereIsOne() {
    Client off =
        Examples.registrar()
            .change(app, ClientInput.NOTHING.with(ClientField.ACTIVE, false), BY, NOW);
    HistoryEntry.Change change =
        new HistoryEntry.Change(ClientField.ACTIVE, List.of("true"), List.of("false"));

    assertThat(HistoryEntry.ofChanging(app, off))
        .contains(new HistoryEntry(app.id(), NOW, BY, HistoryEntry.Event.CHANGED, List.of(change)));
    assertThat(
            HistoryEntry.ofChanging(
                off, off.withNewSecret(Secret.random(), SecretOverlap.NONE, NOW)))
        .contains(new HistoryEntry(app.id(), NOW, BY, HistoryEntry.Event.NEW_SECRET, List.of()));
    assertThat(HistoryEntry.ofChanging(app, app.reconfigure(app.settings(), BY, NOW))).isEmpty();
  }

  @Test
  void deletingNamesWhoDidIt() {
    assertThat(HistoryEntry.ofDeleting(app, BY, NOW))
        .isEqualTo(new HistoryEntry(app.id(), NOW, BY, HistoryEntry.Event.DELETED, List.of()));
  }
}

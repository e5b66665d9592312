package network.foodsharing.oauth.persistence.client;

import java.sql.SQLException;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import network.foodsharing.oauth.domain.client.Client;
import network.foodsharing.oauth.domain.client.ClientId;
import network.foodsharing.oauth.domain.client.ClientOption;
import network.foodsharing.oauth.domain.client.ClientSecret;
import network.foodsharing.oauth.domain.client.ClientSettings;
import network.foodsharing.oauth.domain.client.GrantType;
import network.foodsharing.oauth.domain.client.KeptSecret;
import network.foodsharing.oauth.domain.client.LogoutUris;
import network.foodsharing.oauth.domain.client.RedirectUri;
import network.foodsharing.oauth.domain.client.Revision;
import network.foodsharing.oauth.domain.member.MemberId;
import network.foodsharing.oauth.domain.member.PasswordHash;
import network.foodsharing.oauth.domain.region.RegionId;
import network.foodsharing.oauth.domain.region.RegionPolicy;
import network.foodsharing.oauth.domain.scope.Scopes;
import network.foodsharing.oauth.domain.secret.Digest;
import network.foodsharing.oauth.persistence.database.Columns;
import network.foodsharing.oauth.persistence.database.Row;
import org.jdbi.v3.core.statement.Update;

/** A client as a row of {@code oidc_client}, both ways. */
public final class ClientRows {
  /** From {@code oidc_client c}. */
  public static final Columns<Client> COLUMNS =
      Columns.of(
          "c",
          """
      id name active secret previous_secret previous_secret_until redirect_uris scopes grant_types
      region_ids include_subregions ambassadors_only options post_logout_uris backchannel_uri
      imported revision changed_by created_at updated_at switched_at
      """,
          ClientRows::read);

  /** The columns that change with a revision. */
  static final String ASSIGNMENTS =
      """
      name = :name, active = :active, secret = :secret,
      previous_secret = :previousSecret, previous_secret_until = :previousUntil,
      redirect_uris = :redirectUris, scopes = :scopes, grant_types = :grantTypes,
      region_ids = :regions, include_subregions = :subregions, ambassadors_only = :ambassadors,
      options = :options, post_logout_uris = :afterLogout, backchannel_uri = :backchannel,
      imported = :imported, revision = :revision, changed_by = :changedBy, updated_at = :updatedAt,
      switched_at = :switchedAt
      """;

  private ClientRows() {}

  /** {@code kept} goes back into the row as it was. */
  static Update bind(Update statement, Client client, UnknownWords kept) {
    ClientSettings settings = client.settings();
    Optional<ClientSecret.Previous> previous = client.secret().flatMap(ClientSecret::previous);
    return statement
        .bind("id", client.id().value())
        .bind("name", settings.name())
        .bind("active", settings.active())
        .bind("secret", client.secret().map(secret -> text(secret.current())).orElse(null))
        .bind("previousSecret", previous.map(old -> text(old.kept())).orElse(null))
        .bind("previousUntil", previous.map(old -> old.validUntil().toEpochMilli()).orElse(null))
        .bind("redirectUris", Row.wordsOf(settings.redirectUris()))
        .bind("scopes", settings.scopes().text())
        .bind("grantTypes", kept.after("grant_types", settings.grantTypes()))
        .bind("regions", kept.after("region_ids", settings.regionPolicy().regions()))
        .bind("subregions", settings.regionPolicy().includeSubregions())
        .bind("ambassadors", settings.regionPolicy().ambassadorsOnly())
        .bind("options", kept.after("options", settings.options()))
        .bind("afterLogout", Row.wordsOf(settings.logout().afterLogout()))
        .bind("backchannel", settings.logout().backchannel().map(RedirectUri::value).orElse(null))
        .bind("imported", client.isImported())
        .bind("switchedAt", client.revision().switchedAt().map(Instant::toEpochMilli).orElse(null))
        .bind("revision", client.revision().number())
        .bind("changedBy", client.revision().changedBy().map(MemberId::value).orElse(null))
        .bind("updatedAt", client.revision().updatedAt().toEpochMilli());
  }

  static Client read(Row row) throws SQLException {
    Revision revision =
        new Revision(
            (int) row.number("revision"),
            row.optionalNumber("changed_by").map(MemberId::new),
            row.time("created_at"),
            row.time("updated_at"),
            row.flag("imported"),
            row.optionalNumber("switched_at").map(Instant::ofEpochMilli));
    UnknownWords unknown = new UnknownWords();
    ClientSettings settings = settings(row, unknown);
    return new Client(new ClientId(row.text("id")), secret(row), settings, revision, unknown.all());
  }

  static UnknownWords unknownIn(Row row) throws SQLException {
    UnknownWords unknown = new UnknownWords();
    settings(row, unknown);
    return unknown;
  }

  private static Optional<ClientSecret> secret(Row row) throws SQLException {
    Instant until = row.time("previous_secret_until");
    Optional<ClientSecret.Previous> previous =
        row.optionalText("previous_secret")
            .map(text -> new ClientSecret.Previous(kept(text), until));
    return row.optionalText("secret").map(text -> new ClientSecret(kept(text), previous));
  }

  private static KeptSecret kept(String text) {
    return text.startsWith("$")
        ? new KeptSecret.PhpHashed(new PasswordHash(text))
        : new KeptSecret.Digested(new Digest(text));
  }

  private static String text(KeptSecret kept) {
    return kept instanceof KeptSecret.Digested known
        ? known.digest().hex()
        : ((KeptSecret.PhpHashed) kept).hash().encoded();
  }

  private static ClientSettings settings(Row row, UnknownWords unknown) throws SQLException {
    return new ClientSettings(
        row.text("name"),
        row.flag("active"),
        unknown.known(row, "redirect_uris", RedirectUri::new),
        Scopes.parse(row.text("scopes")),
        Set.copyOf(unknown.known(row, "grant_types", GrantType::valueOf)),
        new RegionPolicy(
            Set.copyOf(unknown.known(row, "region_ids", id -> new RegionId(Long.parseLong(id)))),
            row.flag("include_subregions"),
            row.flag("ambassadors_only")),
        Set.copyOf(unknown.known(row, "options", ClientOption::valueOf)),
        new LogoutUris(
            unknown.known(row, "post_logout_uris", RedirectUri::new),
            unknown.known(row, "backchannel_uri", RedirectUri::new).stream().findFirst()));
  }
}

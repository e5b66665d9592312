package network.foodsharing.oauth.persistence.api;

import java.util.List;
import java.util.Set;
import network.foodsharing.oauth.domain.api.Api;
import network.foodsharing.oauth.domain.api.ApiId;
import network.foodsharing.oauth.domain.api.Apis;
import network.foodsharing.oauth.domain.api.Audience;
import network.foodsharing.oauth.domain.api.ResourceUri;
import network.foodsharing.oauth.persistence.client.ClientRows;
import network.foodsharing.oauth.persistence.database.Columns;
import network.foodsharing.oauth.persistence.database.Database;

/** APIs in {@code oidc_api}, with their clients. */
public final class MariaDbApis implements Apis {
  private static final Columns<Audience> AUDIENCE =
      Columns.of(
          "a",
          "id uri",
          row -> new Audience(new ApiId(row.text("id")), new ResourceUri(row.text("uri"))));
  private static final String SELECT =
      "SELECT %s, %s FROM oidc_api a JOIN oidc_client c ON c.id = a.client_id WHERE NOT c.deleted AND "
          .formatted(AUDIENCE.sql(), ClientRows.COLUMNS.sql());

  private final Database database;

  public MariaDbApis(Database database) {
    this.database = database;
  }

  @Override
  public List<Api> withUris(Set<ResourceUri> uris) {
    return where("a.uri", uris.stream().map(ResourceUri::value).toList());
  }

  @Override
  public List<Api> withIds(Set<ApiId> ids) {
    return where("a.id", ids.stream().map(ApiId::value).toList());
  }

  private List<Api> where(String column, List<String> values) {
    if (values.isEmpty()) {
      return List.of();
    }
    return database.get(
        handle ->
            handle
                .createQuery(SELECT + column + " IN (<values>)")
                .bindList("values", values)
                .map(
                    (result, context) ->
                        new Api(
                            AUDIENCE.read(result),
                            ClientRows.COLUMNS.readAfter(AUDIENCE.count(), result)))
                .list());
  }
}

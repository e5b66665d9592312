package network.foodsharing.oauth.domain.api;

import java.util.List;
import java.util.Set;

/** The APIs. They come and go with the registration of their clients. */
public interface Apis {
  List<Api> withUris(Set<ResourceUri> uris);

  List<Api> withIds(Set<ApiId> ids);
}

package network.foodsharing.oauth.web.admin;

import java.util.Optional;
import network.foodsharing.oauth.application.admin.FindRegions;

/** A region as the picker and the client's page show it. */
record RegionOption(
    String id, Optional<String> region, Optional<String> parent, boolean group, boolean checked) {
  static RegionOption of(FindRegions.Choice choice, boolean checked) {
    return new RegionOption(
        choice.id().toString(), choice.name(), choice.parent(), choice.workingGroup(), checked);
  }
}

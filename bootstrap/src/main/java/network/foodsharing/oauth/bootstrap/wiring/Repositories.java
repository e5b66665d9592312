package network.foodsharing.oauth.bootstrap.wiring;

import network.foodsharing.oauth.domain.client.Clients;
import network.foodsharing.oauth.domain.consent.Consents;
import network.foodsharing.oauth.domain.grant.Grants;
import network.foodsharing.oauth.domain.key.PublishedKeys;
import network.foodsharing.oauth.domain.logout.Outbox;
import network.foodsharing.oauth.domain.member.Members;
import network.foodsharing.oauth.domain.region.Regions;
import network.foodsharing.oauth.domain.registration.Registrations;
import network.foodsharing.oauth.domain.session.Logins;
import network.foodsharing.oauth.persistence.client.MariaDbClients;
import network.foodsharing.oauth.persistence.client.MariaDbRegistrations;
import network.foodsharing.oauth.persistence.consent.MariaDbConsents;
import network.foodsharing.oauth.persistence.database.Database;
import network.foodsharing.oauth.persistence.grant.MariaDbGrants;
import network.foodsharing.oauth.persistence.grant.MariaDbOutbox;
import network.foodsharing.oauth.persistence.key.MariaDbPublishedKeys;
import network.foodsharing.oauth.persistence.platform.PlatformMembers;
import network.foodsharing.oauth.persistence.platform.PlatformRegions;
import network.foodsharing.oauth.persistence.session.MariaDbLogins;

/** The repositories, on our database and the platform's. */
record Repositories(
    Clients clients,
    Registrations registrations,
    Grants grants,
    Outbox outbox,
    Consents consents,
    Logins logins,
    PublishedKeys keys,
    Members members,
    Regions regions) {
  static Repositories on(Database own, Database platform) {
    return new Repositories(
        new MariaDbClients(own),
        new MariaDbRegistrations(own),
        new MariaDbGrants(own),
        new MariaDbOutbox(own),
        new MariaDbConsents(own),
        new MariaDbLogins(own),
        new MariaDbPublishedKeys(own),
        new PlatformMembers(platform),
        new PlatformRegions(platform));
  }
}

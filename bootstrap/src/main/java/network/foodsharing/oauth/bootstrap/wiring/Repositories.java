package network.foodsharing.oauth.bootstrap.wiring;

import network.foodsharing.oauth.domain.client.Clients;
import network.foodsharing.oauth.domain.consent.Consents;
import network.foodsharing.oauth.domain.grant.Grants;
import network.foodsharing.oauth.domain.grant.Holdings;
import network.foodsharing.oauth.domain.key.PublishedKeys;
import network.foodsharing.oauth.domain.legacy.Handover;
import network.foodsharing.oauth.domain.legacy.LegacyTables;
import network.foodsharing.oauth.domain.logout.Outbox;
import network.foodsharing.oauth.domain.member.Members;
import network.foodsharing.oauth.domain.region.Regions;
import network.foodsharing.oauth.domain.registration.Registrations;
import network.foodsharing.oauth.domain.retention.Leftovers;
import network.foodsharing.oauth.domain.secondfactor.PlatformFactors;
import network.foodsharing.oauth.domain.secondfactor.UsedSteps;
import network.foodsharing.oauth.domain.session.Logins;
import network.foodsharing.oauth.domain.session.PlatformCookies;
import network.foodsharing.oauth.domain.throttle.Attempts;
import network.foodsharing.oauth.persistence.client.MariaDbClients;
import network.foodsharing.oauth.persistence.client.MariaDbRegistrations;
import network.foodsharing.oauth.persistence.consent.MariaDbConsents;
import network.foodsharing.oauth.persistence.database.Database;
import network.foodsharing.oauth.persistence.grant.MariaDbGrants;
import network.foodsharing.oauth.persistence.grant.MariaDbHoldings;
import network.foodsharing.oauth.persistence.grant.MariaDbOutbox;
import network.foodsharing.oauth.persistence.key.MariaDbPublishedKeys;
import network.foodsharing.oauth.persistence.legacy.MariaDbHandover;
import network.foodsharing.oauth.persistence.legacy.PhpTables;
import network.foodsharing.oauth.persistence.platform.PlatformMembers;
import network.foodsharing.oauth.persistence.platform.PlatformRegions;
import network.foodsharing.oauth.persistence.platform.PlatformSecondFactors;
import network.foodsharing.oauth.persistence.retention.MariaDbLeftovers;
import network.foodsharing.oauth.persistence.session.MariaDbAttempts;
import network.foodsharing.oauth.persistence.session.MariaDbLogins;
import network.foodsharing.oauth.persistence.session.MariaDbPlatformCookies;
import network.foodsharing.oauth.persistence.session.MariaDbUsedSteps;

/** The repositories, on our database and the platform's. */
record Repositories(
    Clients clients,
    Registrations registrations,
    Grants grants,
    Holdings holdings,
    Outbox outbox,
    Consents consents,
    Logins logins,
    PlatformCookies platformCookies,
    UsedSteps usedSteps,
    Attempts attempts,
    Leftovers leftovers,
    Handover handover,
    PublishedKeys keys,
    Members members,
    Regions regions,
    PlatformFactors factors,
    LegacyTables legacy) {
  static Repositories on(Database own, Database platform) {
    return new Repositories(
        new MariaDbClients(own),
        new MariaDbRegistrations(own),
        new MariaDbGrants(own),
        new MariaDbHoldings(own, platform),
        new MariaDbOutbox(own),
        new MariaDbConsents(own),
        new MariaDbLogins(own),
        new MariaDbPlatformCookies(own),
        new MariaDbUsedSteps(own),
        new MariaDbAttempts(own),
        new MariaDbLeftovers(own),
        new MariaDbHandover(own),
        new MariaDbPublishedKeys(own),
        new PlatformMembers(platform),
        new PlatformRegions(platform),
        new PlatformSecondFactors(platform),
        new PhpTables(platform));
  }
}

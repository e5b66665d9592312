package network.foodsharing.oauth.bootstrap.wiring;

import network.foodsharing.oauth.domain.api.Apis;
import network.foodsharing.oauth.domain.brake.AbsentMembers;
import network.foodsharing.oauth.domain.brake.EmptyTables;
import network.foodsharing.oauth.domain.brake.Holds;
import network.foodsharing.oauth.domain.brake.SweptRevisions;
import network.foodsharing.oauth.domain.client.Clients;
import network.foodsharing.oauth.domain.consent.ClientsWithConsents;
import network.foodsharing.oauth.domain.consent.Consents;
import network.foodsharing.oauth.domain.consent.LoginsWithConsents;
import network.foodsharing.oauth.domain.failure.Failures;
import network.foodsharing.oauth.domain.grant.ClientGrants;
import network.foodsharing.oauth.domain.grant.Grants;
import network.foodsharing.oauth.domain.grant.GrantsWithMembers;
import network.foodsharing.oauth.domain.grant.Holdings;
import network.foodsharing.oauth.domain.grant.UsedClients;
import network.foodsharing.oauth.domain.key.PublishedKeys;
import network.foodsharing.oauth.domain.key.RotatingKeys;
import network.foodsharing.oauth.domain.legacy.Handover;
import network.foodsharing.oauth.domain.legacy.LegacyTables;
import network.foodsharing.oauth.domain.logout.Outbox;
import network.foodsharing.oauth.domain.machine.Revocations;
import network.foodsharing.oauth.domain.member.MemberSamples;
import network.foodsharing.oauth.domain.member.Members;
import network.foodsharing.oauth.domain.region.Regions;
import network.foodsharing.oauth.domain.registration.ClientEndings;
import network.foodsharing.oauth.domain.registration.Registrations;
import network.foodsharing.oauth.domain.retention.Leftovers;
import network.foodsharing.oauth.domain.secondfactor.BackupCodes;
import network.foodsharing.oauth.domain.secondfactor.CodeUses;
import network.foodsharing.oauth.domain.secondfactor.PlatformFactors;
import network.foodsharing.oauth.domain.secondfactor.UsedSteps;
import network.foodsharing.oauth.domain.session.BrowserLogins;
import network.foodsharing.oauth.domain.session.Logins;
import network.foodsharing.oauth.domain.session.LoginsWithMembers;
import network.foodsharing.oauth.domain.session.PlatformCookies;
import network.foodsharing.oauth.domain.singleuse.SingleUses;
import network.foodsharing.oauth.domain.throttle.Attempts;
import network.foodsharing.oauth.domain.throttle.EmailSpellings;
import network.foodsharing.oauth.persistence.api.MariaDbApis;
import network.foodsharing.oauth.persistence.brake.MariaDbAbsentMembers;
import network.foodsharing.oauth.persistence.brake.MariaDbHolds;
import network.foodsharing.oauth.persistence.client.MariaDbClientEndings;
import network.foodsharing.oauth.persistence.client.MariaDbClients;
import network.foodsharing.oauth.persistence.client.MariaDbRegistrations;
import network.foodsharing.oauth.persistence.client.MariaDbSweptRevisions;
import network.foodsharing.oauth.persistence.consent.MariaDbConsents;
import network.foodsharing.oauth.persistence.database.Database;
import network.foodsharing.oauth.persistence.failure.MariaDbFailures;
import network.foodsharing.oauth.persistence.grant.MariaDbClientGrants;
import network.foodsharing.oauth.persistence.grant.MariaDbGrants;
import network.foodsharing.oauth.persistence.grant.MariaDbGrantsWithMembers;
import network.foodsharing.oauth.persistence.grant.MariaDbHoldings;
import network.foodsharing.oauth.persistence.grant.MariaDbOutbox;
import network.foodsharing.oauth.persistence.grant.MariaDbUsedClients;
import network.foodsharing.oauth.persistence.key.MariaDbPublishedKeys;
import network.foodsharing.oauth.persistence.key.MariaDbRotatingKeys;
import network.foodsharing.oauth.persistence.legacy.MariaDbHandover;
import network.foodsharing.oauth.persistence.legacy.PhpTables;
import network.foodsharing.oauth.persistence.machine.MariaDbRevocations;
import network.foodsharing.oauth.persistence.platform.PlatformEmailSpellings;
import network.foodsharing.oauth.persistence.platform.PlatformEmptyTables;
import network.foodsharing.oauth.persistence.platform.PlatformMemberSamples;
import network.foodsharing.oauth.persistence.platform.PlatformMembers;
import network.foodsharing.oauth.persistence.platform.PlatformRegions;
import network.foodsharing.oauth.persistence.platform.PlatformSecondFactors;
import network.foodsharing.oauth.persistence.retention.MariaDbLeftovers;
import network.foodsharing.oauth.persistence.session.MariaDbAttempts;
import network.foodsharing.oauth.persistence.session.MariaDbBrowserLogins;
import network.foodsharing.oauth.persistence.session.MariaDbCodeUses;
import network.foodsharing.oauth.persistence.session.MariaDbLogins;
import network.foodsharing.oauth.persistence.session.MariaDbLoginsWithMembers;
import network.foodsharing.oauth.persistence.session.MariaDbPlatformCookies;
import network.foodsharing.oauth.persistence.session.MariaDbUsedSteps;
import network.foodsharing.oauth.persistence.singleuse.MariaDbSingleUses;

/** The repositories, on our database and the platform's. */
record Repositories(
    Clients clients,
    Apis apis,
    Revocations revocations,
    Registrations registrations,
    ClientEndings clientEndings,
    SweptRevisions swept,
    Grants grants,
    ClientGrants clientGrants,
    UsedClients usedClients,
    Failures failures,
    Holds holds,
    AbsentMembers absentMembers,
    EmptyTables emptyTables,
    Holdings holdings,
    GrantsWithMembers grantsWithMembers,
    Outbox outbox,
    Consents consents,
    Logins logins,
    LoginsWithMembers loginsWithMembers,
    LoginsWithConsents loginsWithConsents,
    ClientsWithConsents clientsWithConsents,
    BrowserLogins browserLogins,
    PlatformCookies platformCookies,
    UsedSteps usedSteps,
    CodeUses codeUses,
    SingleUses singleUses,
    BackupCodes backupCodes,
    EmailSpellings emailSpellings,
    Attempts attempts,
    Leftovers leftovers,
    Handover handover,
    PublishedKeys keys,
    RotatingKeys rotatingKeys,
    Members members,
    MemberSamples memberSamples,
    Regions regions,
    PlatformFactors factors,
    LegacyTables legacy) {
  static Repositories on(Database own, Database platform) {
    boolean together = own.equals(platform);
    return new Repositories(
        new MariaDbClients(own),
        new MariaDbApis(own),
        new MariaDbRevocations(own),
        new MariaDbRegistrations(own),
        new MariaDbClientEndings(own),
        new MariaDbSweptRevisions(own),
        new MariaDbGrants(own),
        new MariaDbClientGrants(own),
        new MariaDbUsedClients(own),
        new MariaDbFailures(own),
        new MariaDbHolds(own),
        new MariaDbAbsentMembers(own),
        new PlatformEmptyTables(platform),
        new MariaDbHoldings(own, platform),
        together
            ? new MariaDbGrantsWithMembers(own)
            : GrantsWithMembers.oneByOne(new MariaDbGrants(own)),
        new MariaDbOutbox(own),
        new MariaDbConsents(own),
        new MariaDbLogins(own),
        together
            ? new MariaDbLoginsWithMembers(own)
            : LoginsWithMembers.oneByOne(new MariaDbLogins(own)),
        new MariaDbConsents(own),
        new MariaDbConsents(own),
        new MariaDbBrowserLogins(own),
        new MariaDbPlatformCookies(own),
        new MariaDbUsedSteps(own),
        new MariaDbCodeUses(own),
        new MariaDbSingleUses(own),
        new PlatformSecondFactors(platform),
        new PlatformEmailSpellings(platform),
        new MariaDbAttempts(own),
        new MariaDbLeftovers(own),
        new MariaDbHandover(own),
        new MariaDbPublishedKeys(own),
        new MariaDbRotatingKeys(own),
        new PlatformMembers(platform),
        new PlatformMemberSamples(platform),
        new PlatformRegions(platform),
        new PlatformSecondFactors(platform),
        new PhpTables(platform));
  }
}

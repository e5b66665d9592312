package network.foodsharing.oauth.bootstrap.wiring;

import java.util.List;
import java.util.Optional;
import network.foodsharing.oauth.application.authorize.AdmitSignIn;
import network.foodsharing.oauth.application.device.AuthorizeDevice;
import network.foodsharing.oauth.application.device.DecideDevice;
import network.foodsharing.oauth.application.device.DeviceApproval;
import network.foodsharing.oauth.application.device.DeviceTicket;
import network.foodsharing.oauth.application.device.EnterUserCode;
import network.foodsharing.oauth.application.device.PollDevice;
import network.foodsharing.oauth.application.device.WaitingDevices;
import network.foodsharing.oauth.application.port.Seal;
import network.foodsharing.oauth.rest.device.DeviceAuthorizationResource;
import network.foodsharing.oauth.rest.device.DeviceCodeHandler;
import network.foodsharing.oauth.rest.discovery.DiscoveryEntries;
import network.foodsharing.oauth.rest.jose.DeviceSeals;
import network.foodsharing.oauth.rest.token.GrantHandler;
import network.foodsharing.oauth.web.device.DevicePages;
import network.foodsharing.oauth.web.device.DeviceResource;
import network.foodsharing.oauth.web.page.Routes;
import network.foodsharing.oauth.web.security.ClientAddresses;

/** The device authorization grant. */
record DeviceWiring(CommonWiring common) implements Extension {
  @Override
  public List<Object> components() {
    AuthorizeDevice authorize =
        new AuthorizeDevice(
            devices(),
            Extensions.onAuthorizationRequests(common),
            common.failures(),
            common.clock());
    return List.of(
        new DeviceAuthorizationResource(
            authorize, common.callerAddresses(), common.issuer().url(Routes.DEVICE)),
        page());
  }

  @Override
  public List<GrantHandler> grantHandlers() {
    return List.of(
        new DeviceCodeHandler(
            new PollDevice(
                devices(),
                common.settlement(),
                common.settings().lifetimes(),
                common.failures(),
                common.clock())));
  }

  @Override
  public void advertise(DiscoveryEntries discovery) {
    discovery.endpoint("device_authorization_endpoint", DeviceAuthorizationResource.ROUTE);
  }

  private DeviceResource page() {
    Repositories store = common.store();
    Seal<DeviceTicket> tickets = DeviceSeals.forTickets(common.encryption().bytes());
    DeviceApproval approval =
        new DeviceApproval(
            new AdmitSignIn(
                common.admission(),
                store.regions(),
                Optional.of(common.brake().calls()),
                common.log()),
            store.grants(),
            store.logins(),
            common.endGrants(),
            common.settings().lifetimes());
    return new DeviceResource(
        new EnterUserCode(devices(), tickets, store.attempts(), common.log(), common.clock()),
        new DecideDevice(devices(), tickets, approval, common.log(), common.clock()),
        new DevicePages(new Routes(common.issuer()), new ApiWiring(common).apis()),
        new ClientAddresses(common.settings().trustedProxies()));
  }

  private WaitingDevices devices() {
    return new WaitingDevices(
        common.store().singleUses(),
        common.keepWaiting(),
        DeviceSeals.forAuthorizations(common.encryption().bytes()),
        common.store().clients());
  }
}

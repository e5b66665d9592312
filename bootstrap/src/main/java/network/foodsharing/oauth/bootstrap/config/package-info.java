/** Settings: the defaults, the operator's file and the variables, checked and typed. */
package network.foodsharing.oauth.bootstrap.config;

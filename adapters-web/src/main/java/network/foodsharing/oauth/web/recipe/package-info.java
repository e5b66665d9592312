/** Recipes for well-known apps: their data files, and the settings written from them. */
package network.foodsharing.oauth.web.recipe;

/** JSON and JSON Lines to records. */
package org.loadevents.io.json;

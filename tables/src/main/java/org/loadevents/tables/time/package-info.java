/** Times as users write them, and their place on the time axis of the engine. */
package org.loadevents.tables.time;

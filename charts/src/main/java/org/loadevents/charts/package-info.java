/** Draws meters and their events, as a PNG picture or as a self-contained page to explore. */
package org.loadevents.charts;

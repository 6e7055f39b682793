/** Locates fluctuating load and removes the events that it causes (equations 7 and 8). */
package org.loadevents.engine.fluctuation;

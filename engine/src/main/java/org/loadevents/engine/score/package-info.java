/** Compares detected events with true ones (equations 9 to 12). */
package org.loadevents.engine.score;

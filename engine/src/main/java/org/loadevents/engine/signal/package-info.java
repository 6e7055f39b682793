/** A meter's power over time, and the threshold that adapts to its noise. */
package org.loadevents.engine.signal;

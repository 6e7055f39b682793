/** Step 2: from changes to runs, each from a rise to its fall. Internal to the engine. */
package org.loadevents.engine.runs.pairing;

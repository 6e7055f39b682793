/** Step 1: from events to measured changes of power. Internal to the engine. */
package org.loadevents.engine.runs.switches;

/** Step 7: the energy of the meter and of its machines over time. Internal to the engine. */
package org.loadevents.engine.runs.energy;

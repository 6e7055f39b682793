/** Step 4: the machines whose every use has several parts, as a dishwasher has. Internal to the engine. */
package org.loadevents.engine.runs.cycles;
